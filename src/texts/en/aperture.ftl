### Builds on: apertures, patterns

title = Aperture
summary = How amplitude, phase error and blockage shape a pattern, and how it forms with distance.
keywords = distribution taper Taylor cosine pedestal Airy Fourier Fresnel near field diffraction
about =
    .idea =
        The far field is the Fourier transform of the field in the aperture. A taper lowers the side lobes and widens
        the beam; a phase error fills the nulls; a central shadow subtracts a broad, weak pattern. Close in, the beam
        is still a rippled copy of the aperture.
    .assumptions =
        The aperture is a sheet of Huygens sources polarized along y. Its directivity is taken over the power that
        falls on it, the blocked part included. The field at a distance is the Rayleigh-Sommerfeld integral.
    .range = From 2 to 1000 wavelengths across. Far side lobes depend on the edge, which is not modelled.
preset-dish = Tapered and blocked, as a dish is
preset-cosine = Rectangle with a cosine along x
preset-taylor = Taylor, −30 dB
preset-defocused = Out of focus
section-aperture = Aperture
section-field = Field in it
section-distance = Distance
input-shape = Shape
    .circular = Circular
    .rectangular = Rectangular
input-distribution = Distribution
    .uniform = Uniform
    .cosine = Cosine
    .triangular = Triangular
    .pedestal = Parabola on a pedestal
    .gaussian = Gaussian
    .taylor = Taylor
input-tapered_sides = It applies along
    .help = Along the other side the field is uniform, in phase too.
    .both = Both sides
    .x = x
    .y = y
input-edge_taper = Level at the edge
input-order = Exponent
input-design_side_lobe = Design side lobe
input-nbar = n̄
    .help = One more than the number of side lobes held near that level.
input-phase_error = Phase lag at the edge
    .help = It grows as the square of the distance from the middle.
input-blockage_ratio = Blocked share of the width
input-distance_ratio = Distance over 2D²/λ
value-beamwidth_factor = Beamwidth × width in wavelengths
value-blockage_efficiency = Blockage efficiency
value-ideal_gain = Directivity if evenly lit
value-area = Area
value-field_on_axis = Field on the axis, over that in the aperture
axis-field-over-aperture = Field
series-whole = Whole aperture
series-blocked-part = Blocked part
series-difference = Difference
series-far-field = Far-field formula
series-true-field = True field
figure-distribution = Field across the aperture
    .description = The amplitude along x, which is zero in any shadow.
figure-blockage = A pattern minus a pattern
    .description =
        The field of the whole aperture, that of its blocked part, and their difference. Alternate side lobes rise and
        fall.
figure-forming = Field at { $distance }
    .description =
        The field along a line across the beam, beside what the far-field pattern would give there. Upright lines mark
        the aperture's edges.
figure-on-axis = Field along the axis
    .description = The field swings up and down in the Fresnel zone, and then falls as one over the distance.
note-aperture-efficiency = On the axis, by Gauss-Legendre quadrature.
warning-small-aperture = Below two wavelengths across, the directivity 4πAη/λ² is only a rough guide.
warning-too-near = The near field is not drawn: this is within a wavelength, or too near for so large an aperture.
