### Builds on: lines

title = Mismatch
summary = From VSWR, reflection, return loss or impedance to all the rest, and the power delivered.
keywords = SWR VSWR S11 gamma return loss convert conjugate match available power
about =
    .idea =
        A load that differs from its line sends part of the wave back. VSWR, return loss and mismatch loss all state
        the size of that reflection; only the impedance or the complex coefficient also gives its phase. A generator
        gives the most to the conjugate of its own impedance.
    .assumptions =
        The load is passive, the reference impedance is real and the generator is linear. Return loss is a positive
        number of decibels.
    .range = Exact at one frequency. The mismatch loss is the true loss only when the generator matches the line.
preset-dipole = A half-wave dipole on 50 Ω
preset-ten-decibels = 10 dB of return loss
preset-conjugate = A conjugate match

input-vswr = VSWR
input-reflection_magnitude = Size of the reflection, |Γ|
input-reflection = Reflection coefficient, Γ
    .help = Such as 0.45∠63°, 0.45<63 or 0.2+0.4j.
input-return_loss = Return loss
    .help = A positive number: an S11 of −10 dB is a return loss of 10 dB.
input-mismatch_loss = Mismatch loss
input-available_power = Available power
group-mismatch = Mismatch
group-source = Generator
value-reflected_share = Power reflected
value-resistive_loads = Resistors that give this VSWR
value-load_admittance = Load admittance
value-delivered_range = Power in the load, least and most
value-delivery_loss = Below the available power by
step-available = Available power
step-delivered = Power in the load
axis-accepted = Power accepted
mark-conjugate = Most power
figure-chart = Smith chart
    .description = The circle of all loads with this VSWR.
figure-standing-wave = Standing wave
    .description = The voltage along the line, between its greatest and least values.
    .caption = The VSWR is the greatest voltage over the least.
figure-accepted = Power against VSWR
    .description = The share of the incident power that a load takes.
error-source-resistance = A generator with no resistance has no limit to its power. Give it a positive resistance.
warning-unknown-phase =
    With a mismatched generator the power depends on the reflection's phase. Give the load or the complex coefficient
    for one value.
