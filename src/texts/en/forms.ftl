### Builds on: reflectors, patterns

input-feed_distance = Feed's distance from the surface
    .help = Left empty, it is that of highest gain.
input-length = Length
group-focus = Focus
value-paraxial_focus = Focus of the central rays
value-marginal_focus = Focus of the outermost rays
value-aberration = Longitudinal aberration
value-path_error = Path error, peak to peak
value-paraboloid_gain = Gain of a lossless paraboloid as wide as the lit part
axis-path-error = Path error
series-by-rays = Ray optics
series-by-waves = Physical optics
mark-focus = Focus
figure-rays = Profile and rays
    .description = A section through the reflector, with rays before and after they meet it.
figure-path-error = Path error
    .description = How much longer the path from the feed to a plane is than along the axis, in wavelengths.
step-paraxial = Focus of the central rays
error-size = With the other inputs as they are, this must lie between { $low } and { $high }.
error-feed-distance = The feed must lie between the surface and its centre of curvature: from { $low } to { $high }.
error-scan-past-rim = Beyond { $limit } the feed would look past the reflector's rim.
