### Builds on: networks, lines

title = S-parameters
summary = Open a Touchstone file: plots, marker, bandwidth, stability and noise circles.
keywords = Touchstone viewer s1p s2p snp VNA NanoVNA de-embed renormalize amplifier Rollett
about =
    .idea =
        Each S-parameter is the wave that leaves one port over the wave that enters another, with every port ended in
        its reference impedance. Moving a reference plane turns their phases; a new reference impedance mixes them
        all.
    .assumptions =
        Between samples the real and imaginary parts are interpolated in straight lines. Z, Y, H and G data are
        converted to S. A plane moves along a matched, lossless line. The examples are computed from circuits, not
        measured.
    .range = Files of up to 64 MB and 256 ports. A resonance narrower than the spacing of the samples is not seen.
preset-antenna = An antenna
preset-filter = A band-pass filter
preset-transistor = A low-noise transistor

input-example = Built-in data
    .antenna = Antenna
    .filter = Filter
    .transistor = Transistor
input-frequency = Marker
    .help = Left empty, it stands at the best match.
input-port = Driven port
input-to_port = Receiving port
section-reference = Reference
input-renormalize = Renormalize to
input-shift = Move the driven port's plane inward by
    .help = A positive length takes that much line away, and a negative one adds it.
input-other_shift = Move the other ports' planes inward by
group-marker = At the marker
group-matrix = Matrix at the marker
group-bands = Bands
group-data = Data
group-two-port = Stability and gain
group-noise = Noise
label-transmission = Transmission, { $name }
value-reference_impedance = Reference of port 1
value-reference_reactance = Its reactance
value-group_delay = Group delay
value-best_match = Best match
value-bandwidth = Bandwidth at −10 dB
value-bandwidth_vswr_2 = Bandwidth at VSWR 2
value-band_vswr_2 = Edges at VSWR 2
value-fractional_bandwidth_vswr_2 = Fractional bandwidth at VSWR 2
value-ports = Ports
value-points = Frequencies
value-frequency_range = First and last
value-stability = Stability
    .unconditional = Unconditionally stable
    .conditional = Potentially unstable
value-stability_factor = Rollett's K
value-determinant = |Δ|
value-mu = μ
value-maximum_available_gain = Maximum available gain
value-maximum_stable_gain = Maximum stable gain
value-matched_source = Source for a conjugate match
value-matched_load = Load for a conjugate match
value-noise_figure = Noise figure
value-least_noise_figure = Least noise figure
value-noise_resistance = Noise resistance
value-quietest_source = Quietest source, Γopt
step-impedance = Impedance at the driven port
step-rollett = Stability factor
series-gain = Gain
series-most-gain = Maximum available or stable
series-unstable = Unstable
download-version-1 = Touchstone 1
download-version-2 = Touchstone 2
figure-levels = Magnitude
    .description = The S-parameters in decibels against frequency, with the marker.
figure-phases = Phase
    .description = The phases of the S-parameters against frequency.
figure-vswr = VSWR
    .description = The standing wave ratio against frequency.
figure-chart = Smith chart
    .description = The reflections over all the frequencies, with the marker.
figure-sources = Choosing the source
    .description = On the plane of the source: the unstable region, and circles of available gain and of noise figure.
figure-loads = Choosing the load
    .description = On the plane of the load: the unstable region, and circles of operating gain.
figure-gains = Gain
    .description = The greatest gain and S21 against frequency.
figure-stability = Stability
    .description = K and μ against frequency. Where μ exceeds 1, no passive source or load makes it oscillate.
error-oscillates = With this impedance at its ports the network would oscillate at { $frequency }. Choose another.
value-band_extent_vswr_2 = The band at VSWR 2
    .cut-short = Reaches the end of the frequencies examined
