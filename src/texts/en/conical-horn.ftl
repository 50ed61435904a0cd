### Builds on: apertures, patterns

title = Conical horn
summary = Smooth, corrugated, dual-mode and choke-ring feeds: patterns, phase centre and design.
keywords = corrugated HE11 TE11 Potter dual-mode choke ring scalar feed cross-polar phase centre
about =
    .idea =
        In a smooth horn the field lines curve and end on the wall, so the two planes differ and there is
        cross-polarization between them. Corrugations, or a second mode, make the field vanish all around the rim: the
        lines straighten and the beam becomes round.
    .assumptions =
        The mouth carries its modes with a quadratic phase. Corrugations are balanced and a Potter horn's modes are in
        phase, as at the design frequency. Choke rings act as an endless soft plane. The phase centres are those of
        the wavefront's curvature on the axis, and are shallower than in many printed tables.
    .range =
        For mouths over about 1.5 wavelengths and flares under 30°. A real choke-ring feed, with few rings, is
        somewhat broader than this model and radiates a little behind.
preset-corrugated = Corrugated horn at 12 GHz
preset-optimum = Optimum smooth horn for 20 dBi
preset-for-dish = Designed for a dish of F/D 0.8
preset-potter = Potter horn
preset-choke-ring = C-band choke-ring feed
section-dish = Dish to feed
input-kind = Kind
    .smooth = Smooth (TE11)
    .corrugated = Corrugated (HE11)
    .potter = Dual-mode (Potter)
    .choke-ring = Flat, with choke rings
input-aperture_diameter = Mouth diameter, d
input-edge_taper = Design for an edge taper
    .help = At the rim of the dish below, with the longer path counted.
value-edge_taper = Edge taper
input-slant_length = Slant length, R
    .help = From the cone's apex to its rim.
input-phase_error = Phase error at the rim
input-guide_diameter = Guide diameter, d
input-mode_ratio = TM11 over TE11
    .help = Their fields on the axis. Left empty, they make the beam round.
input-dish_f_over_d = Dish's F/D
    .help =
        Left empty, the dish's rim is where the horn is 10 dB down, or F/D is 0.8 when designing. For a pair, give the
        equivalent F/D.
input-dish_half_angle = Half angle of its rim
group-wall = Wall
group-dish = On the dish
value-flare_angle = Half flare angle
value-corrugation_depth = Slot depth at the mouth
value-first_corrugation_depth = Depth of the first slot
value-corrugation_pitch = Pitch
value-corrugation_width = Slot width
value-corrugation_count = Slots
value-ring_depth = Ring depth
value-ring_pitch = Ring pitch
value-second_mode_power = Power in TM11
value-best_phase_centre = Best point for the focus, behind the mouth
step-lag = Phase error at the rim, in turns
