### Builds on: lines

title = Microstrip and printed lines
summary = Width, impedance, wavelength and loss of microstrip, stripline and coplanar line.
keywords = PCB trace width 50 ohm FR4 Rogers CPW CPWG effective permittivity dispersion
about =
    .idea =
        Part of the field runs in the substrate and part in the air, so the wave sees an effective permittivity
        between the two. As the frequency rises, the field draws into the substrate and the wave slows.
    .assumptions =
        The ground planes are wide, with no cover or solder mask. Microstrip follows Hammerstad and Jensen, with
        Kirschning and Jansen's dispersion and Lewin's radiation. Stripline follows Wheeler, and coplanar line is a
        conformal map, with Frankel's dispersion if it has no lower ground and none if it has.
    .range =
        About 1 % in impedance for microstrip with w/h from 0.1 to 100, εr up to 20 and h under 0.13 λ. Losses are
        good to 10 or 20 %. FR-4 itself varies by 10 % between makers.
preset-fr4 = 50 Ω on FR-4
preset-alumina = Gold on alumina at 18 GHz
preset-stripline = 50 Ω stripline
preset-coplanar = 50 Ω grounded coplanar line

input-kind = Kind of line
    .microstrip = Microstrip
    .stripline = Stripline
    .coplanar = Coplanar
    .grounded-coplanar = Coplanar over ground
input-width = Width of the strip, w
input-gap = Gap, s
input-height = Height of the substrate, h
    .help = For stripline, from one ground plane to the other.
input-thickness = Thickness of the metal
    .help = One-ounce copper is 35 µm thick.
input-roughness = Roughness, rms
group-loss = Loss
value-effective_permittivity = Effective permittivity
value-static_impedance = Impedance at low frequency
value-static_permittivity = Effective permittivity at low frequency
value-highest_frequency = Other modes begin near
value-radiated_share = Radiated by a long matched line
value-open_end_share = Radiated by an open end
step-estimate = Effective permittivity, textbook estimate
step-permittivity = Effective permittivity
step-static = Impedance at low frequency, from that of the same metal in air
step-length = Length
note-microstrip = Hammerstad and Jensen's fit with the metal's thickness, then Kirschning and Jansen's dispersion.
note-stripline = All the field is in the dielectric.
note-coplanar = By conformal mapping, with the capacitance between the metal's edges.
figure-section = Cross-section
    .description = The substrate and the conductors, with their dimensions.
figure-impedance = Impedance against width
    .description = The impedance falls as the strip widens.
figure-dispersion = Dispersion
    .description = The effective permittivity rising with frequency toward the substrate's.
error-needs-thickness =
    Metal of no thickness would have infinite loss at its edges. Give a thickness, or leave the conductivity out.
error-out-of-reach = This board gives from { $low } to { $high }. Change its height or substrate.
error-width = On this substrate the formulas cover widths from { $low } to { $high }.
error-beyond-fit = The substrate is far too thick for this frequency. Lower the one or the other.
warning-beyond-fit = These proportions lie outside the range of the formulas, so expect errors of several per cent.
warning-thin-metal =
    The metal's loss is for a thickness of three skin depths of { $depth } or more. Thinner metal loses more.
