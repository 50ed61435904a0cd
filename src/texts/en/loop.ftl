### Builds on: wires, lines, patterns

title = Loop
summary = Small and large loops: resistance, efficiency, tuning capacitor, Q and ferrite cores.
keywords = magnetic loop magloop ferrite rod loopstick multi-turn proximity effect
about =
    .idea =
        A small loop is a magnetic dipole. Its opposite sides nearly cancel, so its radiation resistance is tiny and
        grows as the square of its area and of its turns. Near one wavelength round, the current forms a standing wave
        and the beam turns to the axis.
    .assumptions =
        The loop lies in the xy plane, and its turns radiate as if in one place. The true current of one round turn is
        Wu's Fourier series. The turns form one layer, and the current that they crowd in each other is solved on true
        rings. A ferrite rod is a cylinder without loss that fills the coil, which sits at its middle.
    .range =
        The current is uniform only while all the wire is under a tenth of a wavelength long; at a fifth, the
        resistance is already a third too low. The capacitance between turns is left out. The proximity factor is that
        of a thin skin, while the loss resistance counts the true skin depth. The inductance is for a current spread
        evenly round the wire, and is several per cent high for thick wire closely wound.
preset-magnetic = 1 m magnetic loop on 7 MHz
preset-ferrite = Ferrite rod for medium wave
preset-resonant = One wavelength round
preset-large = Large, with a uniform current

input-radius = Radius of the loop
    .help = For a polygon, from its centre to a corner.
input-current = Current
    .uniform = Uniform
    .fourier = True, for one round turn
input-shape = Shape
    .circle = Circle
    .triangle = Triangle
    .square = Square
    .pentagon = Pentagon
    .hexagon = Hexagon
    .octagon = Octagon
input-turn_spacing = Between turns, centre to centre
section-core = Ferrite rod
input-core_permeability = Its permeability
input-core_length = Its length
section-tuning = Tuning
input-capacitor_q = Q of the capacitor
input-power = Power fed in
group-tuning = Tuned by a series capacitor
value-proximity_factor = Proximity over skin loss
value-effective_permeability = Effective permeability
value-ellipsoid_permeability = Permeability as an ellipsoid
value-perimeter = Perimeter
value-tuning_capacitance = Tuning capacitor
value-q = Unloaded Q
value-inductance = Inductance
value-bandwidth = Bandwidth at VSWR 2, matched
value-loop_current = Peak current
value-capacitor_voltage = Peak voltage on the capacitor
step-small = Estimate for a small loop
step-integral = From the power in the pattern
step-loop-length = Effective length, toward the peak
step-capacitor = Tuning capacitor
step-q = Unloaded Q
series-wire = Wire
figure-current = The current
    .description = The loop, with the size of its current drawn outward from the wire.
warning-not-uniform =
    This much wire does not carry a uniform current unless it is fed at several points. Check with the solver.
warning-core =
    The ferrite is taken as lossless, and the wire's loss as that of the coil in air. A real rod has a lower Q.
warning-touching =
    The turns all but touch, so their loss hangs on the gap between them, and the figure is rough. Count the
    insulation in the spacing.
