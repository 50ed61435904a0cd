### Builds on: lines

title = Coaxial and two-wire line
summary = Impedance, loss and highest frequency from the dimensions, or the wire for an impedance.
keywords = cable twin lead ladder line square coax attenuation TE11 cutoff
about =
    .idea =
        Between two conductors the wave has the field of statics, so the shape alone sets the impedance. The metal's
        loss grows as the root of the frequency, and the dielectric's in proportion to it.
    .assumptions =
        The conductors are smooth and solid, the shield is many skin depths thick, and one dielectric fills all the
        space. A wire is sized for the impedance without loss.
    .range =
        Up to the cutoff of the TE11 mode. Braided and stranded cables lose 10 to 50 % more. A square shield is good
        to 0.4 % in impedance and 5 % in cutoff when its side exceeds 1.4 wire diameters.
preset-semi-rigid = 0.141-inch semi-rigid
preset-television = 75 Ω foam cable
preset-square = Square tube for a power divider
preset-ladder = 450 Ω open wire

input-shape = Shape
    .round = Round coax
    .square = Square shield
    .two-wire = Two wires
input-inner_diameter = Diameter of the wire, d
input-target_impedance = Z₀ without loss
    .help =
        The shape and the dielectric alone set this, and a wire is sized for it. The field inside the metal adds
        inductance, so Z₀ with loss differs a little, most at low frequencies.
input-outer_diameter = Inside of the shield, D
input-spacing = Distance between centres, D
group-constants = Per metre
value-cutoff_frequency = Cutoff of TE11
value-complex_impedance = Z₀ with its reactance
value-lossless_impedance = Z₀ without loss
label-with-loss = Z₀ with loss
value-skin_depth = Skin depth
step-lossless = Impedance without loss
step-with-loss = Impedance with loss
note-with-loss = R and G are the losses, and L includes the field inside the metal. They part this from the impedance without loss.
step-loss = Attenuation
figure-section = Cross-section
    .description = The conductors to scale, with lines of the electric field.
figure-impedance = Impedance against shape
    .description = The impedance without loss against the ratio of the two sizes.
error-touching = The conductors would touch. Make it less than { $limit }.
error-no-such-wire = No wire that can be made gives this impedance here. Ask for one nearer to 50 Ω.
warning-tight-square = The wire is close to the walls, where the square shield's formula gives too high an impedance.
warning-radiates = The wires are over a twentieth of a wavelength apart, so the line also radiates.
warning-deep-skin = The skin depth is not small beside the wire. The loss is approximate, and a thin shield adds to it.
