### Builds on: wires, lines, patterns

title = Helix
summary = The circularly polarized end-fire helix and the small normal-mode one: gain, beam and design.
keywords = helical antenna axial normal mode Kraus King Wong circular polarization satellite
about =
    .idea =
        When a turn is about one wavelength round, a wave runs along the wire at just the speed that makes all the
        turns add along the axis, and the field turns with the winding. A much smaller helix is a short dipole and a
        small loop in one.
    .assumptions =
        Kraus's model is an array of turns, each with the pattern cos θ. The integral adds up a travelling wave of
        constant size along the real wire. Neither has a ground plane or loss. Below half a wavelength round, the
        current is taken as uniform.
    .range =
        The axial mode holds at pitches near 13°, with over three turns, from 3/4 of a wavelength round to an upper
        end that falls with length: 4/3 for 5 turns, 1.25 for 10 and 1.1 for 30. Within it, Kraus's array is up to 5 dB
        above a full-wave solution, and usually 1 to 3 dB. King and Wong's gain fits measurements near the frequency
        of greatest gain. The resistance is good to 20 %.
preset-satellite = Ten turns at 2.4 GHz
preset-design = Designed for 15 dBi
preset-feed = A short feed for a dish
preset-normal = Normal mode

input-diameter = Diameter
input-spacing = Spacing of the turns
input-target_gain = Gain wanted
input-design_rule = By the formula of
    .king-wong = King and Wong
    .kraus = Kraus
input-winding = Winding
    .right = Right-hand
    .left = Left-hand
input-model = Model for the values
    .kraus = Kraus's array
    .integral = Radiation integral
input-phasing = Speed of the wave
    .increased = Increased directivity
    .ordinary = Ordinary end-fire
value-mode = Mode
    .axial = Axial
    .normal = Normal
    .other = Neither
value-input_resistance = Input resistance
value-velocity_factor = Phase velocity over c
value-axial_band = Band of the axial mode
value-king_wong_gain = Gain by King and Wong
value-kraus_gain = Gain by Kraus
value-kraus_beamwidth = Beamwidth by Kraus
value-kraus_axial_ratio = Axial ratio by Kraus
value-field_ratio = |Eθ| / |Eφ|
value-axial_length = Length along the axis
value-wire_length = Length of the wire
step-turn = Length of a turn, in wavelengths
step-velocity = Phase velocity along the wire
step-resistance = Input resistance, fed on the axis
step-beamwidth = Beamwidth by Kraus
step-kraus = Gain by Kraus
step-king-wong = Gain by King and Wong
step-field-ratio = The dipole's field over the loop's
step-radiation = Radiation resistance
axis-turns = Turns from the feed
series-kraus = Kraus's array
series-integral = Radiation integral
series-best = Best
series-circular = Circular, broadside
mark-conical = Conical beams
figure-shape = The helix
    .description = The wire from the side and to scale, with its feed, diameter, spacing and length.
figure-chart = Chart of the modes
    .description =
        Circumference against spacing, with the regions of the axial and normal modes. A change of frequency moves the
        helix along a line through the origin.
error-normal-design = A helix this small has a dipole's gain whatever its turns. Make it about one wavelength round.
error-gain = With this circumference and pitch, the formula reaches { $limit } at most.
warning-not-axial =
    With these turns, the axial mode needs a circumference of 0.75 to about { $most } wavelengths. These figures assume
    it all the same, and the gain may be 10 dB too high. Check with the solver.
warning-optimistic =
    The model's directivity is { $excess } above King and Wong's fit to measured gains. Check with the solver.
warning-beyond-data = The formulas were fitted to pitches of 11.5° to 15° and 3 to 35 turns.
warning-long-wire =
    The wire is too long for the uniform current that these figures assume. The true resistance differs, and so may the
    pattern and polarization: on a wire of a wavelength or more they can be quite different. Check with the solver.
