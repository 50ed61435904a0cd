title = Espira
summary = Espiras pequeñas y grandes: resistencia, eficiencia, condensador de sintonía, Q y núcleos de ferrita.
keywords = antena de cuadro aro magnético lazo barra de ferrita varias espiras efecto de proximidad
about =
    .idea =
        Una espira pequeña es un dipolo magnético. Sus lados opuestos casi se cancelan, así que su resistencia de
        radiación es diminuta y crece con el cuadrado del área y del número de espiras. Cerca de una longitud de onda
        de perímetro, la corriente forma una onda estacionaria y el haz pasa al eje.
    .assumptions =
        La espira está en el plano xy, y sus vueltas radian como si coincidieran. La corriente real de una vuelta
        circular es la serie de Fourier de Wu. Las vueltas forman una sola capa, y el efecto de proximidad se resuelve
        sobre anillos reales. La barra de ferrita es un cilindro sin pérdidas que llena la bobina, situada en su centro.
    .range =
        La corriente es uniforme solo si todo el hilo mide menos de una décima de longitud de onda; con un quinto, la
        resistencia ya sale un tercio baja. No se incluye la capacidad entre vueltas. El factor de proximidad supone
        una profundidad de penetración pequeña; la resistencia de pérdidas usa la real. La inductancia supone la
        corriente repartida por igual en torno al hilo, y sale algo alta con hilo grueso y vueltas muy juntas.
preset-magnetic = Aro magnético de 1 m en 7 MHz
preset-ferrite = Barra de ferrita para onda media
preset-resonant = Una longitud de onda de perímetro
preset-large = Grande, con corriente uniforme

input-radius = Radio de la espira
    .help = En un polígono, del centro a un vértice.
input-current = Corriente
    .uniform = Uniforme
    .fourier = Real, para una vuelta circular
input-shape = Forma
    .circle = Círculo
    .triangle = Triángulo
    .square = Cuadrado
    .pentagon = Pentágono
    .hexagon = Hexágono
    .octagon = Octógono
input-turn_spacing = Entre vueltas, de centro a centro
section-core = Barra de ferrita
input-core_permeability = Su permeabilidad
input-core_length = Su longitud
section-tuning = Sintonía
input-capacitor_q = Q del condensador
input-power = Potencia aplicada
group-tuning = Sintonizada con un condensador en serie
value-proximity_factor = Pérdidas por proximidad entre las peliculares
value-effective_permeability = Permeabilidad efectiva
value-ellipsoid_permeability = Permeabilidad como elipsoide
value-perimeter = Perímetro
value-tuning_capacitance = Condensador de sintonía
value-q = Q sin carga
value-inductance = Inductancia
value-bandwidth = Ancho de banda con ROE 2, adaptada
value-loop_current = Corriente de pico
value-capacitor_voltage = Tensión de pico en el condensador
step-small = Estimación para una espira pequeña
step-integral = A partir de la potencia del diagrama
step-loop-length = Longitud efectiva, hacia el máximo
step-capacitor = Condensador de sintonía
step-q = Q sin carga
series-wire = Hilo
figure-current = La corriente
    .description = La espira, con el módulo de su corriente dibujado hacia fuera del hilo.
warning-not-uniform =
    Tanto hilo no lleva una corriente uniforme salvo que se alimente en varios puntos. Compruébalo con el simulador.
warning-core =
    La ferrita se toma sin pérdidas, y las del hilo, como las de la bobina en el aire. Una barra real tiene menor Q.
warning-touching =
    Las vueltas casi se tocan, así que sus pérdidas dependen del hueco entre ellas y la cifra es aproximada. Incluye el
    aislante en la separación.
