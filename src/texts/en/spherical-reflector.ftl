### Builds on: forms, reflectors, horn-feeds, patterns, pattern-files

title = Spherical reflector
summary = Its caustic, the best place for the feed, and scanning with the dish held still.
keywords = Arecibo aberration caustic scanning wide angle fixed dish
about =
    .idea =
        A sphere has no axis, so a feed that swings about its centre turns the beam without changing it. The price is
        that rays do not meet at a point but crowd along a caustic, so only a shallow part can be lit at a time.
    .assumptions =
        The feed is a point feed with no corrector, and casts no shadow. Its edge taper refers to the lit part; what
        falls beyond still meets the sphere. The aperture efficiency is that of the whole reflector.
    .range = The beam is clean while the path error is under about a sixteenth of a wavelength.
preset-scanning = Scanned by 15°
preset-too-wide = Lit too widely
input-scan_angle = Scan angle
input-sphere_radius = Sphere's radius
input-illuminated_diameter = Diameter of the lit part
value-scan_limit = Scan before the lit part meets the rim
value-textbook_feed_distance = Feed's distance by Li's formula
series-caustic = Caustic
mark-centre = Centre
figure-scanning = Gain against scan angle
    .description = The gain holds steady until the lit part runs off the rim.
step-best-focus = Feed's distance that makes the rim's path equal the axis's
error-sphere_radius = For this diameter the radius must lie between { $low } and { $high }.
error-illuminated_diameter =
    The lit part must lie between { $low } and { $high } across: within the reflector, and shallow enough to send its
    rays forward.
