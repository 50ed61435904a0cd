### Builds on: reflectors

title = Radome wall
summary = Transmission, reflection, phase and noise of single and sandwich walls, and their best thickness.
keywords = dielectric slab half-wave A-sandwich insertion phase delay window cover
about =
    .idea =
        Each face of a wall reflects. In a wall half a wavelength thick the two reflections cancel, and in a very thin
        one they nearly do. A sandwich spaces two thin, strong skins by a light core so that their reflections cancel.
    .assumptions =
        The wall is flat and endless, and the wave is plane. What it absorbs is radiated at the wall's temperature,
        and what it reflects brings in that of the surroundings. The noise is as the antenna sees it.
    .range =
        It holds for a curved wall whose radius is many wavelengths. Joints, frames, paint and water are not modelled,
        and a wet radome loses far more.
preset-half-wave = Half-wave glass-fibre wall
preset-sandwich = Sandwich with a foam core
preset-membrane = Thin membrane
section-wave = Wave
section-wall = Wall
section-noise = Noise
input-wall = Wall
    .single = One layer
    .sandwich = Sandwich
input-thickness = Thickness
input-skin_thickness = Each skin's thickness
input-core_thickness = Core's thickness
input-core_permittivity = Core's permittivity
input-core_loss_tangent = Core's loss tangent
input-incidence = Angle of incidence
input-wall_temperature = Wall's temperature
input-surroundings_temperature = Temperature seen in reflection
group-perpendicular = Perpendicular (TE)
group-parallel = Parallel (TM)
group-design = Design
value-loss = Transmission loss
value-reflection = Reflection
value-noise = Added noise
value-transmitted = Transmitted
value-absorbed = Absorbed
value-phase_delay = Insertion phase delay
value-best_thickness = Thickness of least reflection
value-half_wave_thickness = Half a wavelength in that layer
value-axial_ratio = Axial ratio given to a circular wave
axis-transmission = Transmission
action-best = Use the best thickness, { $thickness }
figure-frequency = Transmission against frequency
    .description = The power that passes, in both polarizations, at this angle.
figure-angle = Transmission against angle
    .description = The power that passes, in both polarizations, at this frequency.
figure-echo-frequency = Reflection against frequency
    .description = The reflected power, which has a null wherever the faces' reflections cancel.
figure-echo-angle = Reflection against angle
    .description = The reflected power, in both polarizations, at this frequency.
figure-phase = Phase delay against angle
    .description = The delay beyond that of the same thickness of air. Its change with angle is what bends a beam.
figure-thickness = Transmission against thickness
    .description = The power that passes, which peaks with each half wavelength of thickness.
figure-wall = The wall
    .description = The layers to scale, with the ray that passes and the one reflected.
step-noise = Added noise, from the shares absorbed and reflected
step-half-wave = Thickness of half a wavelength
