### Builds on: apertures, patterns

title = Near and far field
summary = Where the reactive, Fresnel and far-field regions of an antenna lie.
keywords = Fraunhofer Fresnel Rayleigh distance reactive range measurement zone
about =
    .idea =
        Close to an antenna, stored energy outweighs what is radiated. Further out the pattern still changes with
        distance, because paths from the middle and the edge differ. From 2D²/λ on they differ by less than a
        sixteenth of a wavelength.
    .assumptions =
        For an antenna under 2.5 wavelengths, 2D²/λ is too near: the far field also needs 5D, for an even amplitude,
        and 1.6λ, for the stored fields to fade. The reactive region reaches at least λ/2π.
    .range = The limits are conventions, not walls. Measuring very low side lobes needs several times the distance.
preset-tv-dish = 46 cm TV dish
preset-phone = A phone's antenna
section-antenna = Antenna
input-size = Largest dimension, D
group-regions = Regions
value-reactive_distance = Reactive region ends
value-far_field_distance = Far field begins
value-far_field_rule = Set by
    .phase = Phase, 2D²/λ
    .amplitude = Amplitude, 5D
    .reactive = Stored fields, 1.6λ
value-fraunhofer_distance = 2D²/λ
value-radian_distance = λ/2π
value-electrical_size = Size in wavelengths
value-region = Region
    .reactive = Reactive
    .fresnel = Fresnel
    .far = Far field
value-phase_error = Phase error at the edge
series-far-limit = Far field begins
series-reactive-limit = Reactive region ends
mark-observer = Your distance
figure-regions = The three regions, not to scale
    .description = The reactive, Fresnel and far-field regions in front of the antenna, with the distance to each limit.
figure-limits = Limits against size
    .description = Both limits in wavelengths. For small antennas they level off, where 2D²/λ would go on falling.
step-reactive = End of the reactive region
step-far = Start of the far field
