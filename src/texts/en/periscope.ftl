### Builds on: forms, reflectors, patterns

title = Periscope and passive repeater
summary = A flat mirror that turns a dish's beam, from its near field to its far field.
keywords = flyswatter billboard flat reflector relay tower Fresnel zone
about =
    .idea =
        Close to the dish, a large mirror simply turns the beam. Far away it catches a share of the wave and radiates
        it again as an evenly lit aperture. In between, a mirror about the size of the first Fresnel zone can give
        more gain than the dish alone.
    .assumptions =
        The dish is a round aperture with a parabolic taper, and its exact near field lights the mirror. There is no
        tower and no ground. Gains refer to the dish's power, and its own direct field is added to the mirror's.
    .range =
        The mirror should be 8 wavelengths or more as seen along the beam. The path loss holds when the far end is in
        the mirror's far field.
preset-tower = Periscope on a 40 m tower
preset-repeater = Passive repeater on a hill
section-mirror = Mirror
section-dish = Dish
input-distance = Distance from the dish
input-shape = Outline
    .elliptical = Elliptical
    .rectangular = Rectangular
input-mirror_length = Length, in the plane of the turn
input-mirror_width = Width
input-turn_angle = Angle between the two paths
input-onward_distance = Distance to the far end
input-edge_taper = Dish's edge taper
    .help = The level at the rim of its aperture.
group-mirror = Mirror
value-relative_gain = Gain over the dish alone
value-dish_gain = Dish's own gain
value-projected_area = Area along the beam
value-repeater_gain = Two-way gain as a repeater
value-nearness = πλd/4A, far field above 2.5
value-path_loss = Loss from the dish to the far end
value-far_field_relative_gain = Relative gain by the far-field formula
axis-relative-gain = Relative gain
series-far-field = Far-field formula
figure-rays = The two paths, not to scale
    .description = The dish's beam meets the mirror and is turned along z.
figure-distance = Gain against distance
    .description =
        The gain over that of the dish alone. It is near 0 dB close in, and falls as the far-field formula says
        further out.
step-repeater = Two-way gain of a passive repeater
step-far-field = Gain over the dish alone, if the mirror is in its far field
note-projected = A is the mirror's area times the cosine of { $angle }.
warning-onward-near = The far end is within the mirror's near field, where the path loss is only an estimate.
