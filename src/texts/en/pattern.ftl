### Builds on: apertures, patterns, pattern-files

title = Radiation pattern
summary = Type a formula or open a file: directivity, beamwidths, side lobes and views.
keywords = directivity solid angle beamwidth Kraus front-to-back GRASP cut grd MSI Planet FEKO ffe CST ffs HFSS CSV measured
about =
    .idea =
        The beam solid angle is the cone that would hold all the power if the intensity kept its peak value inside.
        The directivity is how many such cones fill the sphere. Kraus's estimate takes the cone as the product of two
        half-power widths, and so ignores the side lobes.
    .assumptions =
        Both polarizations are added. A file is interpolated between its samples, and whatever had to be assumed about
        it is listed with the result. Lobes as high as the main one count as main lobes, not as side lobes.
    .range =
        A formula may have 1000 characters and 32 levels of nesting, and a file 64 MB. A file needs at least three
        samples within its beamwidth.
preset-lobed = A beam with side lobes
preset-dipole = Half-wave dipole
preset-sideways = A beam along y
preset-fan = A fan beam
preset-notebook = Made-up readings, as in a lab notebook
section-source = Pattern
section-pattern = View
input-formula = Formula U(θ, φ)
    .help = In theta and phi, in radians. It may use + − * / ^, pi, sin, cos, tan, exp, ln, sqrt, abs, sinc, j0, j1 and step.
input-file = Pattern file
    .help = GRASP .cut or .grd, MSI, FEKO .ffe, CST text or .ffs, or a table of angles and levels.
input-theta_max = Zero beyond θ
input-phi_max = Zero beyond φ
input-formula_is = The formula gives
    .power = Radiation intensity
    .field = Field
input-levels = A table's levels are
    .auto = As its header says
    .decibels = Decibels
    .power = Power
    .field = Field
input-frequency = Frequency
    .help = For the effective area, and to choose among a file's frequencies.
input-frequency_index = Which frequency, from 1
    .help = For files that do not name theirs.
group-file = File
value-format = Format
value-peak_gain = Peak gain
value-directivity_ratio = Directivity as a ratio
value-beam_solid_angle = Beam solid angle
value-main_beam_efficiency = Main-beam efficiency
value-peak_theta = Peak, θ
value-peak_phi = Peak, φ
value-front_to_back = Front-to-back ratio
value-beamwidth_elevation = Beamwidth, elevation
value-beamwidth_azimuth = Beamwidth, azimuth
value-null_width_elevation = First-null width, elevation
value-null_width_azimuth = First-null width, azimuth
value-peak_angle_elevation = Downtilt
value-peak_angle_azimuth = Peak azimuth
value-beamwidth_alone = Beamwidth
value-null_width_alone = First-null width
value-peak_angle_alone = Angle of the peak
value-beamwidth_n = Beamwidth, { $name }
value-null_width_n = First-null width, { $name }
value-peak_angle_n = Peak angle, { $name }
value-kraus_directivity = Directivity by Kraus
value-tai_pereira_directivity = Directivity by Tai and Pereira
value-elliott_directivity = Directivity by Elliott
value-mcdonald_directivity = Directivity by McDonald
series-elevation = Elevation
series-azimuth = Azimuth, from the peak
step-solid-angle = Beam solid angle
step-effective-area = Effective area
step-kraus = Kraus's estimate, with widths in degrees
step-tai_pereira = Tai and Pereira's estimate
step-elliott = Elliott's estimate, for planar arrays
step-mcdonald = McDonald's estimate, for an omnidirectional pattern
note-solid-angle =
    By Gauss-Legendre quadrature. For a formula, the grid is doubled until the result settles to one part in ten
    thousand.
note-no-sphere = These cuts do not cover the sphere, so the directivity cannot be integrated.
warning-unsettled =
    The integral has not settled: the last refinement changed it by { $change }. The beam is too narrow or too ragged
    for the grid.
warning-noisy = The levels have about { $noise } of noise. The peak is its highest spike, so the directivity reads high and the beam narrow.
warning-singular = The formula seems to be infinite at its peak, so the directivity and beamwidths mean nothing.
warning-coarse = Samples { $step } apart are too coarse for this beam, so its width and the directivity are unreliable.
error-formula-at = At character { $place }: { $why }
error-formula-long = A formula may have { $most } characters at most.
error-formula-deep = Brackets, signs and powers may be nested { $most } deep at most.
error-formula-value = A number, a name or a bracket should come here.
error-formula-missing = “{ $text }” is missing.
error-formula-stray = “{ $text }” does not belong here.
error-formula-name = “{ $text }” is not known. Use theta, phi, pi, e, or one of: { $names }.
error-formula-negative =
    An intensity cannot be negative, as this is at θ = { $theta }, φ = { $phi }. Square it, say that it is a field, or
    limit θ.
error-formula-undefined =
    The formula has no finite value at θ = { $theta }, φ = { $phi }. Limit θ, or take the absolute value under a
    power.
error-formula-no-power = This formula is zero everywhere, or has no finite integral.
