title = Línea coaxial y bifilar
summary = Impedancia, pérdidas y frecuencia máxima a partir de las dimensiones, o el hilo para una impedancia.
keywords = cable bifilar escalerilla coaxial cuadrado atenuación corte TE11
about =
    .idea =
        Entre dos conductores la onda tiene el campo de la estática, así que la forma basta para fijar la impedancia.
        Las pérdidas del metal crecen como la raíz de la frecuencia, y las del dieléctrico, en proporción a ella.
    .assumptions =
        Los conductores son lisos y macizos, la malla tiene muchas profundidades de penetración de espesor y un solo
        dieléctrico llena todo el espacio. El hilo se dimensiona para la impedancia sin pérdidas.
    .range =
        Hasta el corte del modo TE11. Los cables trenzados pierden entre un 10 y un 50 % más. El blindaje cuadrado es
        exacto al 0,4 % en impedancia y al 5 % en corte si su lado supera 1,4 diámetros del hilo.
preset-semi-rigid = Semirrígido de 0,141 pulgadas
preset-television = Cable de espuma de 75 Ω
preset-square = Tubo cuadrado para un divisor
preset-ladder = Línea abierta de 450 Ω

input-shape = Forma
    .round = Coaxial redondo
    .square = Blindaje cuadrado
    .two-wire = Bifilar
input-inner_diameter = Diámetro del hilo, d
input-target_impedance = Z₀ sin pérdidas
    .help =
        Solo depende de la forma y del dieléctrico, y con ella se dimensiona el hilo. El campo dentro del metal añade
        inductancia, así que Z₀ con pérdidas difiere un poco, sobre todo a baja frecuencia.
input-outer_diameter = Interior del blindaje, D
input-spacing = Distancia entre centros, D
group-constants = Por metro
value-cutoff_frequency = Corte del TE11
value-complex_impedance = Z₀ con su reactancia
value-lossless_impedance = Z₀ sin pérdidas
label-with-loss = Z₀ con pérdidas
value-skin_depth = Profundidad de penetración
step-lossless = Impedancia sin pérdidas
step-with-loss = Impedancia con pérdidas
note-with-loss = R y G son las pérdidas, y L incluye el campo dentro del metal. Por eso difiere de la impedancia sin pérdidas.
step-loss = Atenuación
figure-section = Sección transversal
    .description = Los conductores a escala, con líneas del campo eléctrico.
figure-impedance = Impedancia frente a la forma
    .description = La impedancia sin pérdidas frente al cociente de las dos dimensiones.
error-touching = Los conductores se tocarían. Hazlo menor que { $limit }.
error-no-such-wire = Ningún hilo realizable da aquí esta impedancia. Pide una más cercana a 50 Ω.
warning-tight-square =
    El hilo está cerca de las paredes, y ahí la fórmula del blindaje cuadrado da una impedancia demasiado alta.
warning-radiates = Los hilos distan más de un vigésimo de longitud de onda, así que la línea también radia.
warning-deep-skin =
    La profundidad de penetración no es pequeña frente al hilo. Las pérdidas son aproximadas, y un blindaje fino las
    aumenta.
