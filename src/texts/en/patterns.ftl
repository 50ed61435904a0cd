input-polarization = Polarization
    .help = That of the antenna's beam. Each reflection reverses a circular sense, so a feed may have the other.
    .x = Linear, along x
    .y = Linear, along y
    .rhcp = Right-hand circular
    .lhcp = Left-hand circular
section-pattern = Pattern
input-cut_phi = Plane of the wide cut, φ
    .help = 0° is the xz plane and 90° the yz plane. Left empty, it passes through the beam.
input-cut_span = Reach of the wide cut
    .help = Up to 180° to each side. Left empty, it is the widest that keeps up with a slider.
input-probe_theta = Probe direction, θ
    .help = Gives the gain toward one direction, at any angle from the axis.
input-probe_phi = Probe direction, φ

group-beam = Beam
value-gain = Gain
value-beamwidth_xz = Beamwidth, xz
value-beamwidth_yz = Beamwidth, yz
value-side_lobe_level = Side lobe level
value-shoulder_level = Shoulder on the main lobe
value-cross_polar_level = Cross-polar level
value-beam_x = Beam direction, toward x
value-beam_y = Beam direction, toward y
value-probe_co = Co-polar gain at the probe
value-probe_cross = Cross-polar gain at the probe
value-effective_area = Effective area
value-far_field_distance = Far field begins, 2D²/λ

axis-gain = Gain
axis-angle = Angle
series-co-polar = Co-polar
series-cross-polar = Cross-polar
series-cross-polar-in = Cross-polar, { $plane }
caption-magnified = Angles from the peak, drawn { $times } times wider
action-full-circle = Compute the full circle

figure-beam-cuts = Main beam
    .description = Gain against angle in three planes through the peak of { $gain }, with the half-power width and the highest side lobe marked.
figure-wide-cut = Wide cut at φ = { $phi }
    .description = Gain against angle out to { $span } on each side of the axis.
figure-polar-cut = Polar pattern at φ = { $phi }
    .description = Gain as the radius of a polar plot, out to { $span } on each side of the axis.
figure-uv-map = Co-polar map
    .description = Gain over the u-v plane, with contours 3, 10, 20 and 30 dB below the peak of { $gain }.
figure-cross-polar-map = Cross-polar map
    .description = Cross-polar gain over the u-v plane, with contours 3, 10, 20 and 30 dB below its peak of { $gain }.
figure-pattern-3d = Pattern in 3-D
    .description = The main beam and its first side lobes as a solid whose radius is the gain in decibels.

error-no-beam = No beam forms in front of the antenna. Aim the feed at the reflector, from near its focus.
warning-no-single-beam = No single beam forms: the pattern is within 3 dB of its peak in other directions too. The values describe the strongest lobe near where the rays point, and a stronger one may lie further out.
warning-not-converged = The integral did not converge within the work limit: its last refinement changed the field by { $error } of the strongest.

input-scale = Scale
    .decibels = Decibels
    .power = Power
    .field = Field
input-depth = Range shown
value-directivity = Directivity
axis-relative-level = Relative level
axis-relative-power = Relative power
axis-relative-field = Relative field
series-xz = xz plane
series-yz = yz plane
figure-polar-cuts = Polar pattern
    .description = The principal cuts of the pattern, with the level as the radius.
figure-straight-cuts = Pattern
    .description = The level against angle around the beam, with the half-power width and the highest side lobe marked.
figure-sphere-3d = Pattern in 3-D
    .description = The pattern as a solid whose radius is the level.
figure-sphere-map = Map of the sphere
    .description = The level over θ and φ, with contours 3, 10 and 20 dB below the peak.
error-taper-too-light = Even the broadest feed of this kind gives { $limit } here. Ask for that or lower.
error-no-horn = No horn of this kind gives so low a level at the rim. Ask for a higher one, or give its size.
error-below-cutoff =
    No wave passes at this size: the cutoff is { $cutoff }. Make it larger than { $limit }, or raise the frequency.
