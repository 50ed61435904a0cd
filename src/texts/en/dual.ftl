### Builds on: reflectors, horn-feeds, patterns, pattern-files

section-subreflector = Subreflector
input-kind = Kind
    .help =
        A Cassegrain has a convex hyperboloid before the focus; a Gregorian has a concave ellipsoid beyond it.
        Automatic is Cassegrain unless the eccentricity is below 1.
    .auto = Automatic
    .cassegrain = Cassegrain
    .gregorian = Gregorian
value-kind = Kind
    .cassegrain = Cassegrain
    .gregorian = Gregorian
input-magnification = Magnification, M
    .help = On one axis, the equivalent focal length over the dish's own.
input-eccentricity = Eccentricity, e
    .help = Above 1 for a hyperboloid, below 1 for an ellipsoid.
input-feed_half_angle = Half angle at the feed
    .help = Under which the feed sees the subreflector's rim.
input-feed_position = Feed's height over the vertex
input-subreflector_ratio = Relative size
    .help = The subreflector's diameter over the dish's.
input-subreflector_diameter = Subreflector diameter
input-interfocal_distance = Distance between the foci, 2c
input-axis_tilt = Subreflector axis tilt, β
    .help = Of the line between the foci from the dish's axis. Left empty, it meets Mizuguchi's condition.
input-feed_tilt = Feed tilt
    .help = From the line between the foci. Left empty, the feed points along the axis of the rim's cone.
input-oversize = Subreflector oversize
    .help = It is cut as for a dish wider by this share, which moves its diffracting rim into weaker light.
input-subreflector_x = Subreflector shift along x
    .help = Moves it without turning it.
input-subreflector_y = Subreflector shift along y
input-subreflector_z = Subreflector shift along z
input-feed_z = Feed shift along z
    .help = Positive is along the beam. Defocusing fills the nulls.
input-feed_diameter = Feed's outer diameter
    .help = Used only to check blockage. Left empty, it is the mouth of a corrugated horn of the same gain.
input-blockage = Subreflector casts a shadow
    .help = Removes the dish's currents behind it.
input-blockage_diameter = Wider central shadow
    .help = For a feed that hides more than the subreflector. The larger shadow counts.

group-subreflector = Subreflector
group-blockage = Blockage
group-estimates = Equivalent paraboloid
value-electrical_subreflector = Subreflector in wavelengths
value-feed_distance = Feed to subreflector
value-equivalent_focal_length = Equivalent focal length
value-equivalent_f_over_d = Equivalent F/D
value-mizuguchi_tilt = Tilt for Mizuguchi's condition
value-equivalent_offset_angle = Equivalent offset angle
value-diffraction_loss = Loss to diffraction
value-direct_field_loss = Loss to the feed's and subreflector's own fields
value-equivalent_gain = Gain of the equivalent paraboloid
value-equivalent_beamwidth = Its beamwidth
value-equivalent_side_lobe_level = Its side lobe level
value-equivalent_cross_polar_level = Its cross-polar level
value-feed_shadow_diameter = Feed's shadow on the dish
value-minimum_blockage_diameter = Subreflector for least blockage
value-subreflector_gap = Subreflector clear of the beam by
value-feed_gap = Feed clear of the rays by
bar-diffraction_loss = Diffraction

axis-angle-from-focus = Angle at the focus
series-subreflector = Subreflector
series-equivalent = Equivalent dish, xz
series-equivalent-paraboloid = Equivalent paraboloid
series-equivalent-shrunk = Equivalent paraboloid, shrunk
series-physical-optics = Physical optics
series-ray-optics = Ray optics
mark-rim = Rim
action-minimum-blockage = Use the subreflector of least blockage, { $size }
action-mizuguchi = Meet Mizuguchi's condition

figure-profile = Profile and rays
    .description =
        A section through a dish { $diameter } across and its subreflector of { $size }. Rays leave the feed, meet
        both, and run along the beam.
figure-scattered-pattern = Subreflector's scattered pattern
    .description =
        The field that the subreflector casts on the dish, as the gain of a source at the focus. Rays stop at the rim;
        the wave ripples about them and spills past it.

step-eccentricity = Eccentricity
step-magnification = Magnification
step-feed-half-angle = Half angle under which the feed sees the subreflector
step-interfocal-distance = Distance between the foci
step-equivalent-focal-length = Focal length of the equivalent paraboloid
step-mizuguchi = Axis of the equivalent paraboloid
step-diffraction = Loss to diffraction
step-feed-shadow = The feed's shadow on the dish
note-mizuguchi = Mizuguchi's condition holds when the feed's tilt equals this angle.
note-transfer =
    The gain with the field of rays, H₀, over that with the field of the subreflector's currents at { $samples }
    points. With finer currents that field changes by no more than { $error } of its strongest.
note-physical-optics =
    The currents at { $samples } points of both reflectors are summed toward the peak and the feed's own field is
    added. On a finer grid the field changes by no more than { $error } of its peak.

error-cassegrain-eccentricity = A Cassegrain's hyperboloid has an eccentricity above 1. Raise it, or choose Gregorian.
error-gregorian-eccentricity = A Gregorian's ellipsoid has an eccentricity below 1. Lower it, or choose Cassegrain.
error-feed-placed-twice =
    The feed's height and the distance between the foci say the same thing. Give the subreflector's diameter with the
    height.
error-magnification =
    This makes the magnification { $found }; it must lie between { $low } and { $high }. The feed has to see the
    subreflector under a narrower angle than the focus sees the dish.
error-rays-miss-conic =
    The rays to the dish's rim would miss this conic. Raise the magnification or the focal length, or tilt it less.
error-subreflector-size =
    This makes the subreflector { $size } across. It must lie between half a wavelength, { $low }, and the dish's
    diameter, { $high }.
error-no-mizuguchi =
    No tilt meets Mizuguchi's condition at so low a magnification. Raise it, offset the dish less, or give the tilt.
error-subreflector-behind-dish = This puts the subreflector behind the dish. Make it smaller, or move it less.
error-feed-behind-subreflector = This puts the feed behind the subreflector. Move them less.
warning-small-subreflector =
    The subreflector is only { $size } across. Below about { $limit }, diffraction at its rim costs much gain, and
    physical optics grows less exact.
warning-feed-shadow =
    The feed shadows { $shadow } of the dish, more than the subreflector's { $size }. That is counted only if you give
    it as the central shadow.
warning-subreflector-in-beam = The subreflector reaches { $depth } into the beam. Its shadow is not modelled; raise the clearance.
warning-feed-in-rays = The feed reaches { $depth } into the rays. Its shadow is not modelled; raise the clearance or the tilt.
warning-near-field =
    The subreflector lies in this feed's near field. The pattern accounts for that, but the edge taper is that of the
    far field.
warning-draft = These are the equivalent paraboloid's values. Physical optics has not finished.
