### Builds on: lines, patterns

topic-wires = Wire antennas
input-wire_radius = Radius of the wire
input-ground = Ground
    .none = None
    .perfect = Perfect conductor
    .average = Average soil
    .dry = Dry soil
    .wet = Wet soil
    .sea = Sea water
    .custom = Other
input-ground_permittivity = Permittivity of the ground
input-ground_conductivity = Conductivity of the ground
input-turns = Turns
input-circumference = Circumference
input-pitch_angle = Pitch angle
input-fold_spacing = Between the two wires

group-antenna = Antenna
value-directivity = Directivity
value-radiation_resistance = Radiation resistance
value-loss_resistance = Loss resistance
value-radiation_efficiency = Radiation efficiency
value-effective_length = Effective length
value-beam_theta = Peak, θ from the zenith
value-beam_phi = Peak, φ from x
value-take_off_angle = Peak above the horizon
value-front_to_back = Front-to-back ratio
value-axial_ratio = Axial ratio at the peak
value-sense = Polarization
    .linear = Linear
    .right = Right-hand
    .left = Left-hand
value-beamwidth = Beamwidth in the vertical plane
value-beamwidth_across = Beamwidth across it
step-efficiency = Radiation efficiency
axis-current = Current
mark-feed = Feed
action-check = Check with the solver
figure-elevation = Vertical plane, φ = { $angle }
    .description = Gain against the angle from the zenith, in the plane of the peak, with the half-power width marked.
figure-across = Vertical plane, φ = { $angle }
    .description = Gain against the angle from the zenith, in the plane at right angles to the first.
figure-azimuth = Against φ, at θ = { $angle }
    .description = Gain all round at the height of the peak, with +x at the top and +y on the right.
figure-solid = Pattern in 3-D
    .description = A solid whose radius is the gain in decibels.
figure-current = The current assumed
    .description = The current along the wire, from which the pattern follows.
error-between = With the other inputs as they are, this must be from { $low } to { $high }.
warning-low = So near real ground, reflection coefficients give a rough impedance and understate the loss in the soil.
