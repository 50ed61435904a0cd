### Builds on: wires, networks, lines, patterns

title = Wire antenna solver
summary = Yagis, log-periodics, quads or any NEC deck, solved by the method of moments.
keywords = NEC NEC-2 4nec2 xnec2c MoM Yagi-Uda LPDA ground plane corner reflector Beverage optimizer
about =
    .idea =
        No current is assumed. The wires are cut into segments, and the solver finds the currents whose field along
        every segment cancels that of the source. The impedance and the pattern follow from them.
    .assumptions =
        The method is NEC-2's: thin wires, three terms of current on each segment, and real ground by reflection
        coefficients. The impedance is at the first source. The gain is the peak in both polarizations together,
        without the mismatch.
    .range =
        Up to 4000 segments, each under a tenth of a wavelength and several radii long. It shares NEC-2's errors at
        steps in radius and at sharp bends in thick wire. An average gain far from 1 shows such an error.
preset-yagi = Five-element Yagi for 2 m
preset-inverted-v = Inverted V over soil
preset-ground-plane = Ground plane
preset-log-periodic = Log-periodic, 100 to 250 MHz
preset-helix = Helix on a ground plane
preset-corner = Corner reflector

input-template = Antenna
    .yagi = Yagi-Uda
    .dipole = Dipole
    .folded-dipole = Folded dipole
    .ground-plane = Ground plane
    .log-periodic = Log-periodic
    .loop = Loop
    .quad = Two-element quad
    .corner-reflector = Corner reflector
    .helix = Helix
    .travelling-wave = Travelling-wave wire
input-file = NEC deck
    .help = NEC-2 cards, with 4nec2's symbols, units and wire gauges. It stays on your device.
input-frequency = Frequency
    .help = Sizes given in λ follow it. With a deck it may be left empty, for the middle of the deck's own frequencies.
input-run = Run of the deck
section-antenna = Dimensions
input-directors = Directors
input-elements = Each element, from the reflector
input-position = Position
input-reflector_length = Reflector
input-driven_length = Driven element
input-director_length = Each director
input-reflector_spacing = Behind the driven element
input-director_spacing = Between directors
input-optimize = Optimize
    .help =
        Starts from these sizes and seeks the most gain in free space, with a good match and the front-to-back ratio
        asked for.
input-front_to_back_goal = Front-to-back wanted
input-length = Length
input-folded_length = Length
input-whip_length = Whip
input-radial_length = Each radial
input-radials = Radials
input-radial_droop = Droop of the radials
input-droop = Droop of the arms
input-perimeter = Perimeter
input-sides = Sides
input-driven_perimeter = Driven loop
input-reflector_perimeter = Reflecting loop
input-quad_spacing = Between the loops
input-corner_distance = From the corner to the dipole
input-driven_dipole = Length of the dipole
input-corner_side = Length of each side
input-corner_width = Length of the rods
input-corner_rods = Rods on each side
    .help = Besides the one in the corner. Left out, they stand about a tenth of a wavelength apart.
input-post_height = Height of the feed post
    .help = From the ground to the start of the helix. Left out, it is about one segment long.
input-corner_angle = Angle of the corner
input-run_length = Length
input-run_height = Height over perfect ground
input-termination = Terminating resistor
input-lowest_frequency = Lowest frequency
input-highest_frequency = Highest frequency
input-scale_factor = Scale factor, τ
input-spacing_factor = Spacing factor, σ
input-segments_per_wavelength = Segments to a wavelength
input-height = Height
section-sweep = Feed line and sweep
input-sweep_points = Frequencies in the sweep

group-design = Design
group-sweep = Sweep
group-model = Checks of the model
value-radiation_efficiency = Efficiency
value-realized_gain = Gain with the mismatch
value-input_power = Power fed in
value-bandwidth = Bandwidth at VSWR 2
value-best_match = Best match
value-element_lengths = Lengths
value-element_positions = Positions
value-boom_length = Boom
value-dipoles = Dipoles
value-feeder_impedance = Impedance of the crossed line
value-apex_angle = Angle at the apex
value-segments = Segments
value-longest_segment = Longest segment
value-shortest_segment = Shortest segment
value-least_slenderness = Least length over radius
value-average_gain = Average gain without loss, ideally 1
value-skyward_share = Radiation not lost in the ground
label-source = Impedance at source { $number }
label-efficiency-without-ground = Efficiency, ground loss aside
step-moments = Current at the first source
step-impedance = Input impedance
step-gain = Gain
step-active = Width of the active region
step-dipoles = Number of dipoles
note-moments = One equation for each of { $count } segments, solved by elimination.
note-excess-gain = The solution radiates a little more than it is fed, which no antenna can. So the gain is divided by the average gain.
axis-segment = Segment
axis-phase = Phase
caption-currents = The current stands off each wire in orange, up to { $current }.
action-sweep = Sweep the frequency
action-edit = Edit as a NEC deck
action-list = Set each element
action-keep = Keep these sizes
download-deck = NEC deck
download-s1p = Impedance as Touchstone (.s1p)
figure-structure = Wires and currents
    .description = The antenna in three dimensions, with the size of the current drawn beside each wire.
figure-currents = Size of the current
    .description = The peak current on each segment, wire by wire.
figure-phases = Phase of the current
    .description = The phase on each segment, wire by wire.
figure-chart = Impedance over the sweep
    .description = The input impedance on the Smith chart.
figure-vswr = VSWR
    .description = The standing wave ratio against frequency.
figure-gains = Gain in the direction of the beam
    .description = The gain toward the present peak against frequency, with and without the mismatch.

error-elements = List at least two elements, each further along the boom than the one before. The second is driven.
error-optimize = The optimizer takes up to { $most } elements, at up to 30 segments to a wavelength.
error-many-dipoles = This band would take { $count } dipoles, and the limit is { $most }. Narrow it, or lower τ.
error-long-segment =
    A segment is { $size } long at { $frequency }, which cannot be solved. Use more segments, and check the units.
error-short-segment = A segment is only { $size } long at { $frequency }, so rounding would swamp it. Check the units.
error-thick-wire = A wire has a radius of { $size } at { $frequency }, which is no thin wire. Check the units.
error-buried = A wire lies on the ground or goes below it. Raise it above z = 0.
error-unsolvable =
    The model takes no power from its sources, so its equations have broken down. Look for wires that overlap, are too
    thick or are too near the ground.
warning-out-of-band = The frequency is outside the band that this antenna was designed for.
warning-runs = The deck poses { $runs } problems in turn, and this is number { $run }. Choose another under “More”.
warning-long-segment = A segment is { $size } long. Keep them under 0.1 λ.
warning-short-segment = A segment is only { $size } long, where rounding begins to tell.
warning-stubby =
    A segment is only { $size } radii long. Use fewer segments or thinner wire; an EK card helps down to one radius.
warning-thick-wire = This wire is too thick for its current to be the same all round it.
warning-stepped = Wires of very different radii meet, where this method errs in the reactance.
warning-overlap = Two segments overlap or cross without a junction. Wires join only at the ends of segments.
warning-real-ground-contact =
    A wire ends in real ground, which reflection coefficients cannot model, so the impedance is unreliable. Use GN 1,
    GN 3 or radials.
warning-ground-flag = A wire ends at z = 0. To connect it to the ground, the deck needs both GE 1 and a GN card.
warning-power-balance =
    The losses come out greater than the power fed in, so the model is not accurate here. The efficiency is taken from
    the pattern; trust neither it nor the gain.
warning-average-gain =
    The average gain is { $ratio } where it should be 1, so the gain is off by about { $error } and the resistance
    likewise. Make the segments at the source equal and straight.
warning-excess-gain = The average gain is { $ratio } where it should be 1. The gain has been corrected for this, but the resistance is too low by about the same ratio.
warning-unresolved = The antenna spans so many wavelengths that its highest lobe may have been missed.

error-nec-card = “{ $text }” is not a NEC card. Start a comment with CM or an apostrophe.
error-nec-unsupported =
    { $card } changes the problem and is not supported. Only wires, driven by voltage or current sources, can be
    solved.
error-nec-second-ground = A second ground or a cliff is not supported. Remove it to solve over the first ground alone.
error-nec-spiral = A helix needs a spacing and a length. A flat spiral is not supported, since programs differ on it.
error-nec-order =
    { $card } is out of place. The geometry comes first, then one GE card, then the rest; GC follows a GW of radius 0.
error-nec-field = Field { $field } of { $card } cannot be { $value }.
error-nec-expression = “{ $text }” is not a number or a formula.
error-nec-infinite = “{ $text }” has no finite value.
error-nec-symbol = “{ $text }” is not defined. Define it with an SY card before this line.
error-nec-definition = “{ $text }” is not a definition. Write one such as SY len=0.48, with a decimal point.
error-nec-no-length = This wire has a segment of no length.
error-nec-mirror = A segment lies in the plane of reflection or crosses it.
error-nec-tag = No wire has the tag { $tag }.
error-nec-segment = There is no segment { $number } there. They run from 1 to { $count }.
error-nec-two-sources = This segment already has a source.
error-nec-no-wires = The deck has no wires. Add a GW card.
error-nec-no-source = The deck has no source. Add an EX card after GE.
error-nec-too-many-segments = This makes { $count } segments, and the limit is { $most }.
error-nec-too-many-cards = A deck may have at most { $most } cards or loads.
error-nec-too-many-ports = At most { $most } segments may have sources, lines or networks.
warning-nec-sommerfeld =
    The deck asks for Sommerfeld's ground, and was solved with reflection coefficients. They agree for wires over
    about 0.2 λ high.
warning-nec-repeated = This wire lies on that of line { $line }, so the part that repeats it was dropped.
warning-nec-copy-repeats = This wire is copied onto itself, so the part that repeats was dropped.
warning-nec-no-segments = This wire has no segments, so it is left out, with any loads on it.
warning-nec-no-frequency = The deck has no FR card, so it is solved at { $frequency }, as in NEC-2.
warning-nec-screen = The radial screen acts on the currents. The pattern is that over the bare soil.
warning-nec-scale = GS scales everything before it, as in NEC-2. Some programs would scale only the tags named.
warning-nec-tag-range =
    As in NEC-2, GM moves everything from the tag { $tag } on. Some programs would read a range of tags here.
warning-nec-load-range = This load names segments past the last, { $count }. As in NEC-2, it ends there.
warning-nec-replaces =
    As in NEC-2, this replaces the { $card } card of line { $line }. Sources, loads or lines that act together must
    stand together.
warning-nec-symmetry = As in NEC-2, every section made by GR or GX has the loads of the first section, and no others.
