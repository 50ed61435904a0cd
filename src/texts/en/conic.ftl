### Builds on: forms, reflectors, horn-feeds, patterns, pattern-files

title = Conic mirrors
summary = Sphere, ellipsoid, paraboloid or hyperboloid: see each one's focus and aberration.
keywords = asphericity conic constant eccentricity spherical aberration focus ellipse hyperbola
about =
    .idea =
        All these mirrors have the same curvature at the vertex, so central rays meet at the same point. Only the
        paraboloid brings every parallel ray there. An ellipsoid or a hyperboloid is perfect too, but for rays from or
        toward its other focus, which is what a subreflector needs.
    .assumptions =
        The pattern is that of the mirror as a dish, by physical optics, whichever rays are drawn. The feed casts no
        shadow.
    .range =
        The rim may slope by 45° at most. With several wavelengths of path error there is no clear beam, and the best
        feed point is one of many.
preset-sphere = Sphere
preset-paraboloid = Paraboloid
preset-ellipsoid = Ellipsoid, from focus to focus
preset-hyperboloid = Hyperboloid, from focus to focus
input-conic_constant = Asphericity, K
    .help = Minus the square of the eccentricity: 0 for a sphere, −1 for a paraboloid, and less for a hyperboloid.
input-vertex_radius = Radius of curvature at the vertex
input-rays = Rays drawn
    .parallel = Parallel to the axis
    .other-focus = Through the other focus
value-surface = Surface
    .oblate = Oblate ellipsoid
    .sphere = Sphere
    .ellipsoid = Ellipsoid
    .paraboloid = Paraboloid
    .hyperboloid = Hyperboloid
value-eccentricity = Eccentricity
value-near_focus = Near geometric focus
value-other_focus = Other geometric focus
series-paraboloid = Paraboloid
error-vertex-radius =
    For this diameter and asphericity it must lie between { $low } and { $high }, so that the rim slopes by 45° at
    most.
error-no-foci = An oblate ellipsoid has no foci on its axis. Choose parallel rays, or an asphericity of zero or less.
