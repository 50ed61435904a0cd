### Builds on: dual, reflectors, horn-feeds, patterns, pattern-files

title = Shaped dual reflector
summary = Reshape a Cassegrain or Gregorian for the aperture field you want, and verify it by physical optics.
keywords = shaping synthesis Galindo Williams high efficiency uniform low side lobe earth station
about =
    .idea =
        With conics, little spillover means a dim rim. Two free surfaces break that link: the subreflector spreads the
        feed's bright middle outward, and the main dish is bent just enough to make all paths equal again.
    .assumptions =
        The shapes follow from rays: power is conserved, paths are equal, and Snell's law holds. Both rims stay where
        the classical pair has them. The feed is taken as a round point source for the shaping; physical optics then
        uses it as it is.
    .range =
        Rays promise more than a small subreflector can give: below about 20 wavelengths, diffraction blurs the wanted
        field. Power is not steered out of the central shadow.
preset-uniform = Cassegrain for highest gain
preset-low-side-lobes = Gregorian for low side lobes
section-shaping = Wanted aperture field
input-distribution = Distribution
    .uniform = Uniform
    .pedestal = Parabola on a pedestal
    .gaussian = Gaussian
    .taylor = Taylor
    .classical = That of the conics
input-aperture_taper = Level at the rim
input-design_side_lobe = Design side lobe
input-edge_taper = Edge taper before shaping
    .help = That which this feed would give the conics.
group-shaping = Departure from the conics
group-estimates = The conics, with a feed 11 dB down at the rim
value-main_departure = Main reflector, at most
value-subreflector_departure = Subreflector, at most
value-classical_gain = Gain of the conics
value-classical_beamwidth = Their beamwidth
value-classical_side_lobe_level = Their side lobe level
value-classical_efficiency = Efficiency of the conics
axis-share-of-radius = Share of the radius
series-classical = Conics, xz
series-conics = Conics
series-shaped = Shaped
download-profiles = Profiles (CSV)
figure-departure = Departure from the conics
    .description = How far each reflector lies from its conic along the axis. Both meet it at the rim.
figure-distribution = Aperture field by rays
    .description = The field that this feed would give with the conics, and that for which the pair is shaped.
step-power = Power conservation, and the taper efficiency that results
note-shaping = With equal paths and Snell's law, this is integrated inward from the rim in 400 Runge-Kutta steps.
error-feed-too-narrow =
    Within the subreflector's rim this feed falls below { $limit }, and there is too little there to spread. Use a
    broader feed.
error-cannot-shape = No smooth pair gives this distribution with these rims. Choose a milder one, or a larger subreflector.
