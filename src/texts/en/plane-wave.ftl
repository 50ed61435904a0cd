### Builds on: waves

title = Plane wave
summary = A wave in any medium: skin depth, impedance, power, and its reflection at a boundary.
keywords = lossy medium skin depth Poynting Fresnel Snell Brewster total reflection oblique incidence
about =
    .idea =
        The electric and magnetic fields stand at right angles to each other and to the direction of travel. The
        medium sets their ratio, their speed and their decay. At a boundary the fields along it must agree on both
        sides, which fixes how much is reflected.
    .assumptions =
        Each medium is linear, uniform and isotropic, and fills its half of space. The outer one has no loss.
        Amplitudes are peak values. The parallel reflection is signed so that both polarizations agree at normal
        incidence; optics books often take the other sign.
    .range =
        The formulas are exact for any loss. The constants of real materials change with frequency, so give those that
        hold at yours. With loss, the Brewster angle is only a dip.
preset-muscle = Muscle at 2.45 GHz
preset-sea = Sea water at 1 MHz
preset-copper = Copper at 10 GHz
preset-brewster = At the Brewster angle
preset-total = Total reflection, glass to air

section-medium = Medium
input-conductivity = Conductivity, σ
    .help = Dry ground has about 0.001 S/m, sea water 4 S/m and copper 58 MS/m.
input-permeability = Relative permeability, μr
input-amplitude = Peak field at z = 0
input-depth = Depth at which to read the field
section-interface = Arriving from outside
input-incidence_angle = Angle of incidence
input-outer_permittivity = εr of the outer medium
input-outer_permeability = μr of the outer medium

group-medium = Medium
group-interface = At the boundary
value-impedance = Intrinsic impedance, η
value-skin_depth = Skin depth, δ
value-medium_kind = Behaves as
    .lossless = A lossless dielectric
    .dielectric = A good dielectric
    .lossy = A lossy medium
    .conductor = A good conductor
    .plasma = A plasma below cutoff
value-complex_permittivity = Complex permittivity
value-attenuation_constant = Attenuation constant, α
value-total_loss_tangent = Loss tangent, with conduction
value-refractive_index = Refractive index
value-magnetic_field = Peak magnetic field
value-magnetic_lag = H lags E by
value-power_density = Mean Poynting vector
value-field_at_depth = Peak field at the depth
value-density_at_depth = Poynting vector at the depth
value-loss_at_depth = Loss to the depth
value-refraction_angle = Angle of refraction
value-brewster_angle = Brewster angle
value-critical_angle = Critical angle
value-penetration_depth = Depth of the transmitted field
value-reflection_te = Reflection, perpendicular
value-reflection_tm = Reflection, parallel
value-transmission_te = Transmission, perpendicular
value-transmission_tm = Transmission, parallel
value-reflected_te = Power reflected, perpendicular
value-reflected_tm = Power reflected, parallel
value-transmitted_te = Power transmitted, perpendicular
value-transmitted_tm = Power transmitted, parallel

step-permittivity = Complex permittivity
step-impedance = Intrinsic impedance
step-skin-depth = Skin depth
step-poynting = Mean Poynting vector
step-snell = Snell's law
step-reflection-te = Reflection with E perpendicular to the plane of incidence
step-reflection-tm = Reflection with E in the plane of incidence
axis-depth = Depth, z
series-te = Perpendicular (TE)
series-tm = Parallel (TM)
series-incident = Incident
series-reflected = Reflected
series-transmitted = Transmitted
series-evanescent = Evanescent
mark-total = Total reflection
figure-wave = The wave
    .description = The electric field along x and the magnetic field along y, travelling along z.
figure-decay = Fields against depth
    .description = Both fields over their values at the surface, within the envelope of their decay.
figure-rays = Rays at the boundary
    .description = The incident, reflected and transmitted rays, with their angles from the normal.
figure-fresnel = Reflection against angle
    .description = The size of each polarization's reflection, with the Brewster and critical angles marked.
figure-fresnel-phase = Phase of the reflection
    .description = The phase of each polarization's reflection against the angle of incidence.
error-zero-permittivity = No wave exists where the permittivity is zero. Give a value on either side of it.
warning-plasma =
    A permittivity below one, as in a plasma, holds at one frequency only. The phase may outrun light, but no energy
    does.
