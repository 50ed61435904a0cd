### Builds on: waves

title = Spectrum and decibels
summary = Frequency, wavelength and band; dB, dBm, watts, volts and field strength.
keywords = convert units ITU IEEE radar band dBm dBW dBuV neper antenna factor
about =
    .idea =
        Frequency times wavelength is the speed of light. The ITU names each decade of frequency, and the IEEE gives
        letters to the radar bands. A decibel is a ratio of powers on a logarithmic scale; dBm and dBµV are ratios to
        one milliwatt and one microvolt.
    .assumptions =
        The wave is plane and in vacuum. Voltages and fields are rms values of a sine wave. The load is a resistor,
        and the antenna is matched to it and to the wave's polarization.
    .range =
        Field strength and power density convert only in the far field. A voltage ratio gives decibels only between
        equal impedances. Satellite and waveguide makers draw the letter bands a little differently.
preset-wifi = Wi-Fi at 20 dBm
preset-fm = FM broadcast
preset-hydrogen = The hydrogen line

input-wavelength = Wavelength
section-signal = Power and voltage
input-power = Power
input-voltage = Voltage, rms
input-impedance = Resistance of the load
section-field = Field strength
input-field_strength = Electric field, rms
input-power_density = Power density
input-antenna_gain = Gain of a receiving antenna
section-ratio = Decibels
input-level = Ratio in decibels
input-power_ratio = Ratio of powers
input-voltage_ratio = Ratio of voltages

group-signal = Power and voltage
group-field = Field strength
group-ratio = Decibels
value-itu_band = ITU band
value-ieee_band = IEEE band
value-period = Period
value-wavenumber = Wavenumber, k
value-power_dbm = Power in dBm
value-power_dbw = Power in dBW
value-peak_voltage = Voltage, peak
value-voltage_level = Voltage in dBµV
value-current = Current, rms
value-field_level = Electric field in dBµV/m
value-magnetic_field = Magnetic field, rms
value-captured_power = Power that the antenna takes
value-captured_level = The same in dBm
value-antenna_factor = Antenna factor
value-nepers = Ratio in nepers

step-frequency = Frequency
step-voltage = Voltage across the load
step-power = Power in the load
step-dbm = Power in dBm
step-density = Power density
step-captured = Power that the antenna takes
step-level = Ratio in decibels
scale-itu = ITU
scale-ieee = IEEE
figure-bands = Bands
    .description =
        The ITU's bands with their frequencies and wavelengths, and the IEEE's letter bands enlarged, with
        { $frequency } marked.
warning-no-band = This lies outside the named radio bands, which run from 3 Hz to 3 THz.
