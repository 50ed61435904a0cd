### Builds on: networks, lines

title = Smith chart
summary = Build a chain of parts, lines and stubs, and tune it by dragging on the chart.
keywords = impedance admittance matching network tuner NanoVNA s1p VSWR Q circle
about =
    .idea =
        The chart is the plane of the reflection coefficient, ruled with impedances. A series part moves a point along
        a circle of constant resistance, and a shunt part along one of constant conductance. A line turns it
        clockwise. Inductors move it up, capacitors down, and the centre is a match.
    .assumptions =
        The chain runs from the load toward the source. Parts have no stray reactance, and their Q and the lines' loss
        do not change with frequency. A measured load is interpolated between its samples.
    .range =
        Exact for ideal parts. Real ones depart from it near their own resonance, and when they are over a twentieth
        of a wavelength long.
preset-l-network = Finish this L network
preset-stub = A single stub
preset-lossy = Real parts and a lossy cable
preset-blank = An empty chart

input-chain = Chain, from the load
input-value = Value
input-q = Quality factor, Q
input-impedance = Impedance of the line
    .help = Left empty, it is the reference impedance.
input-ratio = Turns, source side over load side
section-chart = Chart
input-grid = Grid
    .both = Both
    .impedance = Impedance
    .admittance = Admittance
input-q_circle = Draw the arcs of Q
group-nodes = Impedance after each element
value-input_admittance = Input admittance
value-normalised_impedance = Normalized impedance
value-chain_loss = Loss in the chain
value-highest_q = Highest Q of a node
series-bare = Load alone
figure-chart = Smith chart
    .description = Each element's arc from the load to the input, and the input over the sweep.
    .caption = Drag a point to tune its element.
figure-sweep = Reflection against frequency
    .description = The reflection in decibels, with and without the chain.
