### Builds on: satellite, reflectors, horn-feeds, patterns, pattern-files

title = Contoured beam
summary = Shape a satellite's reflector so that its beam fits a country.
keywords = shaped reflector footprint coverage EIRP geostationary optimisation Zernike map country
about =
    .idea =
        A round beam wastes power on the sea and the neighbours. Bumps of a fraction of a wavelength in the reflector
        steer each part of the wave toward a part of the region. Starting from a defocused beam, the surface is
        changed step by step to raise whichever places have the least gain.
    .assumptions =
        The Earth is a sphere, the satellite does not drift or nod, and there is one frequency. The dish is offset
        toward the east. The values come from physical optics on the final surface.
    .range =
        The descent finds a good surface, which need not be the best. The region may be about 20 beamwidths across. A
        real design widens it by the pointing error, about 0.1°.
preset-mexico-60 = Mexico from 113° W, 60 wavelengths
preset-mexico-20 = Mexico from 113° W, 20 wavelengths
preset-quiet = Brazil, keeping Chile quiet
section-design = Shaping
section-quiet = Region to keep quiet
input-iterations = Steps
    .help = Fewer show the surface at an earlier step, and none the plain paraboloid.
input-target_gain = Stop at this gain
    .help = Left empty, the least gain is raised as far as it will go.
input-degree = Degree of the surface
    .help = Of its Zernike series. Left empty, it follows the region's size in beamwidths.
input-quiet_country = Country
input-quiet_region = Polygon
input-quiet_region_file = GeoJSON file
input-isolation = Isolation
    .help = How far below the least served gain the quiet region is held. Left empty, it is 25 dB.
group-design = Surface
value-largest_departure = Largest departure
value-rms_departure = Departure, rms
value-terms = Terms
axis-east = u, toward the east
axis-north = −v, toward the north
series-loudest = Highest in the quiet region
action-stop-here = Stop and keep this surface
download-surface-csv = Surface (CSV)
download-surface-stl = Surface (STL)
figure-departure = Departure from the paraboloid
    .description = How far the surface lies from the paraboloid along the beam, in millimetres.
figure-convergence = Convergence
    .description = The least gain at the design's stations after each step.
figure-from-orbit = As the satellite sees it
    .description = The gain over the u-v plane, under the region's outline.
step-surface = The surface, and its rms departure
note-surface =
    The coefficients descend along the analytic gradient of a smooth stand-in for the least gain, by limited-memory
    BFGS.
error-no-quiet-region = Isolation needs a region to keep quiet. Give one, or leave this out.
warning-draft = The surface is still being shaped, and these values are provisional.
warning-target-missed = The design does not reach { $target }. A larger reflector or more steps may.
warning-isolation-missed = The design does not reach { $wanted } of isolation. It needs a larger reflector or a wider gap.
