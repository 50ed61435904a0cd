### Builds on: wires, lines, patterns

title = Dipole and monopole
summary = Pattern, impedance and efficiency of a straight wire of any length, alone or over ground.
keywords = Hertzian short half-wave folded whip vertical image radiation resistance near field
about =
    .idea =
        A thin wire is like an opened-out transmission line, so its current is close to a standing sine wave. Adding
        up the fields of its pieces gives the pattern, and the power in the pattern gives the radiation resistance.
        Ground adds an image.
    .assumptions =
        The wire is fed at its centre, or a monopole at its foot, and resistances are referred to the feed. The
        reactance is that of the induced EMF. Real ground weights the image by Fresnel's coefficients; a monopole has
        a perfect screen at its foot. A horizontal wire lies along y.
    .range =
        Patterns are good for thin wires. The impedance is 10 to 20 % low at half a wavelength for ordinary
        thicknesses, and fails near whole wavelengths, where the true current at the feed is not zero.
preset-half-wave = Half-wave dipole
preset-hertzian = Hertzian dipole, close by
preset-long = Three half waves
preset-folded = Folded dipole
preset-mast = Medium-wave mast
preset-garden = 20 m dipole over soil

input-length = Length
    .help = From tip to tip, or the height of a monopole.
input-radius = Radius of the wire
input-current = Current
    .sinusoidal = Standing wave
    .uniform = Uniform (Hertzian)
input-folded = Folded
section-site = Site
input-mount = Mounting
    .free-space = In free space
    .monopole = Monopole
    .vertical = Vertical, over ground
    .horizontal = Horizontal, over ground
input-height = Height of the centre
section-near-field = Field at a point
input-distance = Distance
input-probe_theta = Angle from the wire
input-peak_current = Amplitude of the current wave
group-resonance = Cut to resonance, in free space
group-near-field = Field at the point
value-ground_resistance = Resistance of the loss in the ground
value-resistance_at_maximum = Radiation resistance at the current's maximum
value-far_field_distance = Far field begins
value-resonant_length = Length
value-resonant_bandwidth = Bandwidth at VSWR 2, matched
value-radial_field = Er
value-transverse_field = Eθ
value-magnetic_field = Hφ
value-wave_impedance = Eθ / Hφ
step-short = Estimate for a short dipole with arms h, in free space
step-radiation = Radiation resistance at the current's amplitude, for arms h
step-directivity = Directivity
step-at-feed = Referred to the centre of a single wire
step-effective-area = Effective area
note-free = Integrated over the whole sphere.
note-image = With the image's field added to F, integrated above the ground.
axis-along = Distance from the feed
axis-bandwidth = Bandwidth at VSWR 2
series-resistance = Resistance
series-reactance = Reactance
series-radiation = Radiation, 1/r
series-induction = Induction, 1/r²
series-static = Static, 1/r³
figure-impedance = Impedance against length
    .description = The resistance and reactance at the feed, without loss.
figure-bandwidth = Bandwidth against thickness
    .description = The band of a resonant dipole widens with the radius of its wire.
figure-terms = Near field of a Hertzian dipole
    .description = The three terms of the transverse field and their sum. They are equal at λ/2π.
error-inside-wire = This point is inside the wire. Move it further out.
warning-uniform = A wire this long cannot keep a uniform current, even with plates on its ends.
warning-current-null =
    The assumed current is small at the feed, so the impedance here is far too high. Check with the solver.
warning-thick = The wire is too thick for a sine-wave current to be accurate.
warning-wide-fold = The two wires are too far apart to act as one antenna and one line.
warning-not-a-point = The near field is that of a point dipole, and this one is not small beside the distance.
