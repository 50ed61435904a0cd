### Builds on: apertures, patterns

title = Pyramidal horn
summary = Pattern, gain and phase centres of pyramidal and sectoral horns, or the optimum one for a gain.
keywords = sectoral E-plane H-plane standard gain optimum universal curves phase centre
about =
    .idea =
        Flaring a guide enlarges its mouth, but the wavefront then reaches the edges late. A horn of a given length
        has most gain when that lag is a quarter of a turn in the E plane and three eighths in the H plane.
    .assumptions =
        The mouth carries the TE10 field with a quadratic phase, and radiates as Huygens sources. Both flares start at
        the same throat, so the horn can be built. The phase centres are those of the wavefront's curvature on the
        axis.
    .range =
        For mouths over about 1.5 wavelengths and flares under 30°, the gain is good to about 0.3 dB. Far side lobes
        and the back lobe come from the edges, which are not modelled.
preset-x-band = 20 dBi X-band horn
preset-optimum = Optimum for 22.6 dBi at 11 GHz
preset-sectoral = E-plane sectoral horn
input-kind = Kind
    .pyramidal = Pyramidal
    .e-plane = E-plane sectoral
    .h-plane = H-plane sectoral
input-flare_length = Flare length, L
    .help = Along the axis, from the throat to the mouth.
input-aperture_width = Mouth width, A
input-aperture_height = Mouth height, B
input-guide_width = Guide width, a
input-guide_height = Guide height, b
value-slant_length_e = Slant length from the apex, E plane
value-slant_length_h = Slant length from the apex, H plane
value-flare_angle_e = Half flare angle, E plane
value-flare_angle_h = Half flare angle, H plane
value-phase_error_e = Phase error, E plane
value-phase_error_h = Phase error, H plane
value-phase_efficiency_e = Phase efficiency, E plane
value-phase_efficiency_h = Phase efficiency, H plane
axis-mouth-side = Side of the mouth
series-this-horn = This horn
figure-universal-e = Universal curves, E plane
    .description = The E-plane pattern of any horn, without its obliquity factor, for several phase errors s in turns.
figure-universal-h = Universal curves, H plane
    .description = The H-plane pattern of any horn, without its obliquity factor, for several phase errors s in turns.
figure-gain-curves = Directivity against the mouth, at this length
    .description =
        As either side grows, the directivity rises with the area and then falls with the phase error. Dots mark this
        horn.
step-lag-e = Phase error in the E plane, in turns
step-lag-h = Phase error in the H plane, in turns
note-fresnel = The two phase efficiencies are Fresnel integrals of the phase errors.
