### Builds on: forms, reflectors, horn-feeds, patterns, pattern-files

title = Parabolic torus
summary = One fixed reflector with a row of feeds, and a like beam for each.
keywords = multibeam multi-satellite toroidal focal arc scanning
about =
    .idea =
        The reflector is a parabola in one plane and a circle in the other. Every feed on the focal arc sees the same
        shape, so all beams are alike, where a paraboloid's would decay away from its focus. Each pays the same small
        aberration of the circle.
    .assumptions =
        The parabola is swept about an axis at right angles to the beams, which therefore lie in one plane. The feeds
        do not couple. The aperture efficiency is that of the whole reflector.
    .range =
        The aberration grows with the size in wavelengths and falls fast with F/D. The geostationary arc, seen from
        away from the equator, is a cone and needs a tilted axis.
preset-multi-satellite = Five beams over 24°
section-arc = Focal arc
input-diameter = Height, D
    .help = Of the parabola as seen along the beams, and the width that each feed lights.
input-beam_count = Beams
input-scan_range = Outermost beam
    .help = The reflector is made long enough for it.
input-scan_angle = Beam to examine
input-focal_ratio = Focal length over sweep radius
    .help = A little under a half balances the circle's aberration.
group-arc = Along the arc
value-feed_positions = Feed position along the arc
value-beam_angles = Beam angle
value-beam_gains = Gains
value-gain_spread = Spread of the gains
value-feed_spacing = Feed travel for one degree
value-sweep_radius = Sweep radius, R
value-arc_radius = Focal arc's radius
series-feeds = Feeds
figure-plan = Seen from above
    .description = The circular section with the focal arc, and rays from the outermost feeds and the one examined.
figure-beams = The beams
    .description = The gain of each beam against angle, in the plane of the arc.
figure-steering = Beam angle against feed position
    .description = Each beam leaves along the radius through its feed, so its angle grows in step with the feed's travel.
step-spacing = Feed travel for one degree of beam
error-torus-too-deep = This torus would curl around its own feeds. Lengthen the focus, or narrow the scan.
