### Builds on: reflectors, patterns

section-site = Region and satellite
input-country = Country
    .help = Its name in English or Spanish, or its two-letter code. The smallest countries are not on this map.
input-region = Polygon
    .help = Its corners in order, east and north positive. Up to 48 can be dragged on the map.
input-region_file = GeoJSON file
input-longitude = Longitude
input-latitude = Latitude
input-satellite_longitude = Orbital slot
    .help = East is positive. Left empty, the satellite stands on the region's middle meridian.
input-outlying_land = With outlying land
    .help = Also serves the parts of a country that lie over 500 km from the rest.
input-power = Transmitted power
    .help = With it, the contours show EIRP.
group-site = Region
value-minimum_gain = Least gain in the region
value-peak_gain = Highest gain in the region
value-mean_gain = Mean gain in the region
value-ripple = Ripple
value-minimum_eirp = Least EIRP
value-coverage_efficiency = Coverage efficiency
value-cross_polar_level = Worst cross-polar ratio in the region
value-aim_longitude = Aim, longitude
value-aim_latitude = Aim, latitude
value-region_width = Width from orbit
value-region_height = Height from orbit
value-solid_angle = Solid angle
value-ideal_coverage_gain = Gain of a perfect fit, 4π/Ω
value-lowest_elevation = Satellite's lowest elevation
series-region = Region
series-quiet = Kept quiet
handle-corner = Corner { $number }
polygon-start = Draw a region
polygon-help = Click or tap each corner in turn; three at least.
polygon-wider = Show more of the map
polygon-undo = Undo a corner
polygon-done = Use this region
polygon-cancel = Cancel
action-drag-corners = Make the region a polygon to drag
action-more-corners = Add corners
download-contours = Contours (GeoJSON)
figure-footprint = Footprint
    .description =
        Contours of the beam on the map. The whole region has at least { $level }, which is the thick line. Outlines
        are from Natural Earth.
step-ideal-coverage = Gain of a beam that lit only the region, evenly
step-minimum-gain = Least gain in the region
step-coverage-efficiency = Coverage efficiency
note-minimum-gain = From the finished antenna's pattern at { $points } points, closer together than those of the design.
error-unknown-country = The map has no country “{ $name }”. { $hint }
error-corner = Each corner needs a longitude and a latitude.
error-few-corners = A region needs three corners or more, which enclose some area.
error-out-of-sight =
    From { $slot }, the point at longitude { $longitude }, latitude { $latitude } is over the horizon. Move the
    satellite, or leave that part out; none sees beyond 81° from below it.
error-regions-touch = The quiet region touches the one that is served. A beam needs about its own width to fall, so leave a gap.
error-too-many-lobes =
    The regions are too many beamwidths across for this to be designed here: the limit is about 20. Make the antenna
    smaller, or lower the frequency.
error-geojson-syntax = This is not valid JSON.
error-geojson-polygon = The file holds no GeoJSON Polygon or MultiPolygon.
error-geojson-position = Each position must be a longitude and then a latitude, in degrees. Export the file in WGS 84.
warning-outlying = Land that lies far from the rest of { $name } is left out.
warning-low-elevation = Part of the region sees the satellite only { $angle } over the horizon.
