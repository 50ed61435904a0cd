topic-matching = Smith chart and matching
input-frequency = Frequency
    .help = With a file, this may be left empty.
input-load_reflection = Reflection of the load
input-file = Touchstone file
    .help = Version 1 or 2, such as an .s1p from a NanoVNA. It stays on your device.
input-port = Port
input-design_frequency = Design frequency
    .help = A typed load, electrical lengths and a designed network are taken at this frequency, and then used at the other. Left out, the two are the same.
input-load_model = At other frequencies
    .help = How the load's reactance changes in the sweep.
    .series = R in series with an L or C
    .parallel = R in parallel with an L or C
    .constant = The same impedance
input-sweep_span = Width of the sweep
input-vswr_limit = VSWR at the band's edges
input-kind = Element
    .series-inductor = Series inductor
    .series-capacitor = Series capacitor
    .series-resistor = Series resistor
    .shunt-inductor = Shunt inductor
    .shunt-capacitor = Shunt capacitor
    .shunt-resistor = Shunt resistor
    .line = Line
    .open-stub = Open stub
    .short-stub = Shorted stub
    .series-open-stub = Series open stub
    .series-short-stub = Series shorted stub
    .transformer = Transformer
value-bandwidth = Bandwidth
value-band = Edges of the band
value-fractional_bandwidth = Fractional bandwidth
series-sweep = Sweep
action-match = Match this impedance
download-s1p = Sweep as Touchstone (.s1p)
figure-schematic = Circuit
    .description = The elements in order, from the source on the left to the load on the right.

error-port = Choose a port from 1 to { $ports }.
error-outside-data = The data run from { $low } to { $high }. Choose a frequency within them, or leave it empty.
error-only-direct-current = The file has no data above 0 Hz.
warning-one-port = The load is port { $port }, with the other ports ended in their reference impedances.
warning-active = More is reflected here than arrives: the device is active, or the calibration is off.

error-touchstone-word = “{ $text }” has no meaning here in a Touchstone file.
error-touchstone-reference = “{ $text }” gives no reference impedance. Write a positive one, as in R 50.
error-touchstone-per-port = The header needs one entry for each of { $ports } ports, and has { $found }.
error-touchstone-empty = The file ends before any data.
error-touchstone-ports =
    The number of ports is unknown or not from 1 to { $most }. Give the file an ending such as .s2p.
error-touchstone-hybrid = Only a two-port can have H, G or noise parameters.
error-touchstone-frequency = The frequency is negative or too large.
error-touchstone-record =
    This frequency has { $found } numbers and needs { $wanted }. Check the line, and the number of ports in the file's
    name.
error-touchstone-infinite = These numbers give infinite S-parameters.
error-touchstone-noise = Noise parameters need |Γopt| below 1 and a resistance that is not negative.
warning-touchstone-ports = The file's name does not give the number of ports. From its rows, it is { $ports }.
warning-touchstone-count = The header promises { $declared } frequencies, and the file has { $found }.
warning-touchstone-no-options = The file has no option line, so GHz, magnitude and angle, and 50 Ω are assumed.
warning-touchstone-order = The file does not state its two-port order, so S21 is taken to come before S12.
warning-touchstone-unordered = The frequencies were out of order and have been sorted.
warning-touchstone-power =
    The reference is complex, and the data are taken as power waves: a conjugate match reflects nothing.
warning-touchstone-pseudo = The reference is complex, and the data are taken as pseudo-waves, as the file says.
warning-touchstone-traveling = The reference is complex, and the data are taken as travelling waves, as in HFSS.
warning-touchstone-repeats =
    Frequencies come more than once, starting with { $frequency }. The first record of each is used. Records left out:
    { $count }.
warning-touchstone-second-options = This option line differs from the first, and was not used.
warning-touchstone-after-end = The data after [End] were not used.
warning-touchstone-mixed = These are mixed-mode parameters. The ports shown are, in order: { $modes }.
warning-touchstone-keyword = Line { $line }: the keyword “{ $text }” is not known, and was skipped with its data.
warning-touchstone-impedances-used = The reference impedances come from the file's “Port Impedance” comments.
warning-touchstone-impedances-ignored = The file's “Port Impedance” comments differ from its header, which was followed.
value-band_extent = The band
    .cut-short = Reaches the end of the frequencies examined
