### Builds on: networks, lines

title = Impedance matching
summary = Every L, Pi, T, stub and quarter-wave match of a load, worked step by step on the chart.
keywords = single double stub tuner L network quarter wave transformer binomial Chebyshev bandwidth
about =
    .idea =
        A match must set two numbers, so it needs two things to adjust. The first takes the load onto a circle through
        the chart's centre, and the second slides it along that circle to the centre. There are always several ways,
        and they differ in bandwidth.
    .assumptions =
        Parts and lines have no loss. The chart always shows the true reflection, so admittances are read on the green
        grid and no point is moved to its opposite. The Q of a Pi or T is that of the sharper of its two halves.
    .range =
        Exact at the frequency. Several quarter waves are shaped by the theory of small reflections, so the ripple is
        a little off for large steps. Bandwidths are exact for the load's model.
preset-l-network = Four L networks
preset-pi-network = A Pi network with Q = 5
preset-single-stub = Single stub
preset-double-stub = Double stub
preset-chebyshev = Three Chebyshev sections

section-network = Network
input-method = Kind of network
    .l-network = L network
    .pi-network = Pi network
    .t-network = T network
    .single-stub = Single stub
    .double-stub = Double stub
    .quarter-wave = Quarter-wave transformer
input-q = Q of the network
    .help = A higher Q gives a narrower band.
input-stub_end = End of the stub
    .short = Shorted
    .open = Open
input-stub_placement = Connection of the stub
    .shunt = Shunt
    .series = Series
input-stub_impedance = Impedance of the stub
input-stub_distance = From the load to the first stub
input-stub_spacing = Between the stubs
input-sections = Sections
input-response = Response
    .binomial = Binomial, the flattest
    .chebyshev = Chebyshev, the widest
input-ripple = Greatest |Γ| in the band
input-solution = Solution shown
    .help = Left empty, it is the one with the widest band.
input-construction_step = Steps drawn

group-solutions = All solutions, from the load
group-shown = The solution shown
value-solutions = Solutions
value-least_q = Least Q possible
value-bandwidths = Bandwidths
value-stub_positions = Distances from the load
value-stub_lengths = Lengths of the stub
value-second_stub_lengths = Lengths of the second stub
value-transformer_positions = Distances from the load
value-load_vswr = VSWR before matching
label-solution = Solution { $number }, { $width } wide
label-quarter-wave = Quarter-wave line
step-normalise = Normalize the load
note-load = Mark the load on the chart: { $reading }.
note-series = Add a series reactance x = { $added }: follow the circle of constant resistance to { $reading }.
note-shunt = Add a shunt susceptance b = { $added }: follow the circle of constant conductance to { $reading }.
note-line = Turn clockwise about the centre, { $turns } toward the generator, to { $reading }.
note-quarter-wave = A quarter wave makes half a turn, from one resistance to another: { $reading }.
series-solution = Solution { $number }
series-turned = Turned back
series-forbidden = Forbidden
action-show = Show solution { $number }
action-open-smith = Tune it in the Smith chart
action-restart = Go through it step by step
action-next = Next step
action-back = Step back
figure-construction = Construction, step { $step } of { $steps }
    .description = The guide circles, and each element's arc from the load to the centre.
    .caption = { $note }
figure-bandwidths = The solutions compared
    .description = The reflection of each solution against frequency.
error-unmatchable =
    This load takes no power, so no lossless network can match it. It needs a positive, finite resistance.
error-half-wave-spacing = Stubs a whole number of half wavelengths apart act as one. Try 0.125 λ or 0.375 λ.
error-forbidden =
    The load is in the forbidden circle: its normalized real part at the first stub is { $real }, and this spacing
    reaches { $most }. Move the first stub a quarter wave on.
error-ripple = The load itself reflects only { $limit }. Ask for less than that.
error-low-q = This load needs a Q of at least { $limit }, at which the network becomes an L.
error-solution = Choose a solution from 1 to { $count }.
warning-matched = The load is already matched, and needs no network.
warning-even-chebyshev =
    An even number of Chebyshev sections has a peak of the ripple at the centre frequency, not a perfect match.
warning-large-steps =
    The mismatch is large for the theory of small reflections, so the response departs from its ideal shape.
