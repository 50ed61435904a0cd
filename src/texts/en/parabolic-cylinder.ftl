### Builds on: forms, reflectors, patterns

title = Parabolic cylinder
summary = A trough with a line feed, and its fan beam.
keywords = line feed fan beam trough radar cylindrical reflector
about =
    .idea =
        A cylinder focuses in one plane only. In that plane the beam is set by the parabola's width, and in the other
        by the line feed's own length and taper, so the two beamwidths can be chosen apart.
    .assumptions =
        The feed is a row of cos-q elements in phase, half a wavelength apart, and casts no shadow. Their whole near
        field lights the reflector, whose ends are open.
    .range = Up to 150 wavelengths long, and 12 times as long as wide. A real line feed on the axis blocks a strip of the beam.
preset-fan = A fan beam
preset-offset = Offset, with the feed out of the beam
input-diameter = Width, D
    .help = Of the parabola, as seen along the beam.
input-clearance = Clearance
    .help = From the focal plane to the near edge. Left empty, the reflector is symmetric.
input-feed_length = Feed's length
    .help = Left empty, it is a little shorter than the reflector.
input-line_distribution = Along the feed
    .uniform = Uniform
    .pedestal = Tapered by 10 dB
    .cosine = Cosine
value-line_beamwidth = Beamwidth of a uniform line
step-line-beamwidth = Beamwidth of a uniform line
error-length = For this width and frequency it must lie between { $low } and { $high }.
error-too-deep = The edge lies behind the feed, so not even the path's own { $limit } can be had. Make the reflector shallower.
