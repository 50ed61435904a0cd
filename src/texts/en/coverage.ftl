### Builds on: satellite, reflectors, patterns

title = Satellite coverage
summary = The footprints of a dish, a pair, a shaped dish, a feed cluster and an active array over one region.
keywords = footprint EIRP map geostationary multiple feeds phased array comparison
about =
    .idea =
        What counts is the gain at the worst place in the region. A plain dish must be small enough for its round beam
        to reach every corner. A shaped dish, a cluster of feeds or an array can use a larger aperture, and spend its
        sharper edges on fitting the outline.
    .assumptions =
        Each antenna is designed for the region within the largest aperture. The dishes are offset, with F/D = 1 and
        an edge taper of −11 dB; the pair is an offset Gregorian. The cluster's feeds touch, with free amplitudes and
        phases. The array's elements are square horns of equal power, with only their phases free.
    .range =
        No feed network has any loss, which flatters the cluster and the array. The designs are quicker and a little
        poorer than those of the contoured-beam calculator. A cluster may have 64 feeds.
preset-mexico = Mexico from 113° W
preset-pacific = Across the 180° meridian
section-antennas = Antennas
input-antenna = Footprint shown
    .shaped = Shaped dish
    .offset = Offset dish
    .dual = Dual reflector
    .cluster = Feed cluster
    .array = Active array
    .other = Your antenna
input-other_antenna = Your antenna
    .help = Any calculator's antenna, with its beam aimed at the middle of the region.
input-diameter = Largest aperture
input-element_spacing = Array's element spacing
value-size = Diameter
value-count = Feeds or elements
figure-all-edges = All the antennas
    .description = For each antenna, the contour of its least gain in the region. The closer it fits, the less is wasted.
figure-comparison = Gain over the region
    .description = For each antenna, a bar from its least gain in the region, which is written beside it, to its highest.
error-spacing = The spacing must lie between { $low } and { $high }.
error-too-many-feeds = The cluster would need more than 64 feeds. Make the aperture smaller.
warning-left-out = { $name }: left out, as it would be too large to design here.
warning-small-pair =
    So wide a beam leaves the dual reflector's subreflector under 5 wavelengths, where its gain is only an estimate.
