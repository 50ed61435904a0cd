### Builds on: waves

title = Polarization
summary = The ellipse, axial ratio, Stokes vector and Poincaré sphere, and the loss between two states.
keywords = circular linear elliptical RHCP LHCP tilt XPD mismatch loss factor PLF
about =
    .idea =
        Two fields at right angles, of one frequency, add up to a vector whose tip draws an ellipse. Each ellipse is a
        point on the Poincaré sphere, and an antenna takes cos² of half the arc between its point and the wave's.
    .assumptions =
        The wave travels along +z, toward the viewer, and time goes as exp(+jωt). The sense is the IEEE's: a
        right-hand wave turns anticlockwise on the screen, and has V > 0. The antenna is described by the wave that it
        receives best, on the same axes.
    .range =
        Exact for a plane wave. Optics books name the senses the other way round, and some antenna books put left-hand
        at the sphere's north pole.
preset-ellipse = An elliptical wave
preset-circular = Circular wave, linear antenna
preset-satellite = Two imperfect circular antennas
preset-partial = A half-polarized radio source

input-form = Given by
    .components = Components along x and y
    .circular = Circular components
    .ellipse = Its ellipse
    .stokes = Stokes parameters
input-amplitude_x = Amplitude along x
input-amplitude_y = Amplitude along y
input-amplitude_right = Right-hand amplitude
input-amplitude_left = Left-hand amplitude
input-phase = Phase lead of the second, δ
input-axial_ratio = Axial ratio
    .help = 0 dB is circular, and inf is linear.
input-tilt = Tilt from x, τ
input-sense = Sense
    .right = Right-hand
    .left = Left-hand
input-stokes_q = Q / I
input-stokes_u = U / I
input-stokes_v = V / I
input-degree = Degree of polarization
section-antenna = Antenna
input-antenna = Its polarization
    .x = Linear, along x
    .y = Linear, along y
    .rhcp = Right-hand circular
    .lhcp = Left-hand circular
    .ellipse = Any ellipse
input-antenna_axial_ratio = Its axial ratio
input-antenna_tilt = Its tilt from x
input-antenna_sense = Its sense
    .right = Right-hand
    .left = Left-hand

group-antenna = At the antenna
value-sense = Sense
    .right = Right-hand
    .left = Left-hand
    .linear = Linear
    .none = Unpolarized
value-axis_ratio = Major over minor axis
value-ellipticity = Ellipticity angle, ε
value-component_x = Component along x
value-component_y = Component along y
value-component_right = Right-hand component
value-component_left = Left-hand component
value-stokes = Stokes vector (I, Q, U, V)
value-right_share = Right-hand power
value-left_share = Left-hand power
value-circular_discrimination = One sense over the other
value-polarization_efficiency = Share received
value-polarization_loss = Polarization loss
value-cross_polar_discrimination = Cross-polar discrimination
value-least_loss = Loss at the best rotation
value-greatest_loss = Loss at the worst rotation

step-q = Stokes Q of the polarized part, at unit power
step-u = Stokes U
step-v = Stokes V
step-tilt = Tilt
step-ellipticity = Ellipticity angle
step-axial-ratio = Axial ratio
step-efficiency = Share received, from both Stokes vectors
step-loss = Polarization loss
axis-probe = Angle of the dipole from x
series-probe = Dipole
mark-right = Right-hand
mark-left = Left-hand
figure-ellipse = The ellipse, coming toward you
    .description = The field's tip going round its ellipse, with its two components and the antenna's ellipse.
figure-sphere = Poincaré sphere
    .description =
        The wave's and the antenna's states on the sphere, and the arc between them. Linear states lie on the equator.
figure-probe = What a turning dipole receives
    .description = The share of the power that a linear antenna takes against its angle.
error-no-wave = Both amplitudes are zero, so there is no wave. Make one of them positive.
error-stokes = √(Q² + U² + V²) is { $degree } of I, and cannot exceed it. Make one of them smaller.
warning-partial = The ellipse is that of the polarized part alone. Any antenna takes half of the rest.
