### Builds on: lines

title = Transmission line
summary = Input impedance, standing waves and loss of a loaded line, or a pulse bouncing along it.
keywords = telegrapher RLGC standing wave stub cable TDR bounce lattice diagram transient
about =
    .idea =
        Two waves travel on a line, one each way. The load sets their ratio, and toward the source that ratio turns
        once round the Smith chart every half wavelength, shrinking with the loss. A step meets the same reflections
        one after another.
    .assumptions =
        The line is uniform and carries one mode. Given by its impedance, it is distortionless, so that impedance is
        real. Voltages are peak values. A step or pulse needs resistive ends.
    .range =
        Exact for a sine wave. The maxima marked are where the two waves are in phase; heavy loss shifts the true
        ones. Real cables round off a step, since their loss grows with frequency.
preset-antenna = A mismatched antenna on coax
preset-quarter-wave = Quarter-wave transformer
preset-short = A shorted line
preset-telephone = Telephone pair, from RLGC
preset-ringing = A ringing step
preset-echo = Echoes of a pulse

input-length = Length
    .help =
        The unit λ is the wavelength in vacuum. For wavelengths on the line, give the electrical length: 90° is a
        quarter.
input-model = Given by
    .impedance = Impedance, speed and loss
    .rlgc = R, L, G and C
input-signal = Signal
    .sine = Sine wave
    .step = Step
    .pulse = Pulse
input-pulse_width = Width of the pulse
    .help = Left empty, it is 0.3 of the delay.
group-power = Power
value-input_reflection = Reflection at the input
value-input_vswr = VSWR at the input
value-load_reflection = Reflection at the load
value-load_vswr = VSWR at the load
value-first_maximum = First maximum, from the load
value-first_minimum = First minimum, from the load
value-wavelengths = Length in wavelengths
value-shorted_impedance = Input impedance if shorted
value-open_impedance = Input impedance if open
value-load_voltage = Peak voltage on the load
value-load_current = Peak current in the load
value-input_power = Power into the line
value-total_loss = Loss with this load
value-launched_voltage = First wave
value-source_reflection = Reflection at the source
value-first_arrival = Load voltage as it arrives
value-final_voltage = Final load voltage
step-input-reflection = Reflection at the input
step-input-impedance = Input impedance
step-first-maximum = First voltage maximum
step-delay = One-way delay
step-launched = First wave
step-load-reflection = Reflection at the load
step-source-reflection = Reflection at the source
step-first-arrival = Load voltage as the first wave arrives

axis-from-load = From the load
axis-from-source = Distance from the source
axis-voltage = Voltage
axis-time = Time
axis-stub-length = Length of the line
series-forward = Forward
series-backward = Reflected
series-path = Along the line
series-shorted = Shorted
series-open = Open
mark-maximum = Maximum
mark-minimum = Minimum
figure-standing-wave = Standing wave
    .description = The forward and reflected voltages and their sum, within its envelope.
figure-sizes = Voltage and current
    .description = The amplitudes along the line. The current is least where the voltage is greatest.
figure-path = Path on the Smith chart
    .description = The reflection turning clockwise from the load to the input.
figure-stubs = Reactance of a stub
    .description = The input reactance of this line without its loss, shorted and open, against its length.
figure-history = Voltage at both ends
    .description = The voltages at the input and at the load against time.
figure-travelling = Voltage along the line
    .description = The wavefront travelling to and fro.
figure-bounces = Bounce diagram
    .description = Each wave's path in distance and time, with its voltage as it sets out.
error-shorted-source =
    The line short-circuits this source, so the current has no limit. Give the source some resistance.
error-reactive-end = A step or pulse needs a plain resistance here, since a reactance holds at one frequency only.
warning-complex-line = With a complex Z₀ a passive load can have |Γ| above 1. It gives no power, but it has no VSWR.
warning-faster-than-light = These L and C make the wave faster than light, which no real TEM line does.
warning-long-line = The figures show only the { $length } next to the load.
warning-distortion =
    R/L differs from G/C, so this line distorts. The wavefronts are right, but the slow tails behind them and the
    final voltage are not.
warning-never-settles = Both ends reflect everything, so the bounces never die away.
