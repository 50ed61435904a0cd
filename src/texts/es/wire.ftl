title = Simulador de antenas de hilo
summary = Yagis, logoperiódicas, cúbicas o cualquier archivo NEC, resueltas por el método de los momentos.
keywords = NEC NEC-2 4nec2 xnec2c MoM Yagi-Uda logoperiódica plano de tierra diedro Beverage optimizador
about =
    .idea =
        No se supone ninguna corriente. Los hilos se dividen en segmentos, y el simulador busca las corrientes cuyo
        campo a lo largo de cada segmento cancela el del generador. De ellas salen la impedancia y el diagrama.
    .assumptions =
        El método es el de NEC-2: hilos finos, tres términos de corriente por segmento y suelo real por coeficientes
        de reflexión. La impedancia es la del primer generador. La ganancia es la máxima de ambas polarizaciones
        juntas, sin la desadaptación.
    .range =
        Hasta 4000 segmentos, cada uno de menos de una décima de longitud de onda y de varios radios. Comparte los
        errores de NEC-2 en los saltos de radio y en los codos de hilo grueso. Una ganancia media lejos de 1 delata un
        error así.
preset-yagi = Yagi de cinco elementos para 2 m
preset-inverted-v = V invertida sobre el terreno
preset-ground-plane = Antena de plano de tierra
preset-log-periodic = Logoperiódica de 100 a 250 MHz
preset-helix = Hélice sobre plano de masa
preset-corner = Reflector diédrico

input-template = Antena
    .yagi = Yagi-Uda
    .dipole = Dipolo
    .folded-dipole = Dipolo doblado
    .ground-plane = Plano de tierra
    .log-periodic = Logoperiódica
    .loop = Espira
    .quad = Cúbica de dos elementos
    .corner-reflector = Reflector diédrico
    .helix = Hélice
    .travelling-wave = Hilo de onda progresiva
input-file = Archivo NEC
    .help = Tarjetas de NEC-2, con los símbolos, unidades y calibres de 4nec2. No sale de tu dispositivo.
input-frequency = Frecuencia
    .help = Las medidas dadas en λ la siguen. Con un archivo puede dejarse vacía, y se usa la central de las suyas.
input-run = Ejecución del archivo
section-antenna = Dimensiones
input-directors = Directores
input-elements = Cada elemento, desde el reflector
input-position = Posición
input-reflector_length = Reflector
input-driven_length = Elemento excitado
input-director_length = Cada director
input-reflector_spacing = Por detrás del excitado
input-director_spacing = Entre directores
input-optimize = Optimizar
    .help =
        Parte de estas medidas y busca la mayor ganancia en el espacio libre, con buena adaptación y la relación
        delante-atrás pedida.
input-front_to_back_goal = Relación delante-atrás deseada
input-length = Longitud
input-folded_length = Longitud
input-whip_length = Varilla
input-radial_length = Cada radial
input-radials = Radiales
input-radial_droop = Caída de los radiales
input-droop = Caída de los brazos
input-perimeter = Perímetro
input-sides = Lados
input-driven_perimeter = Cuadro excitado
input-reflector_perimeter = Cuadro reflector
input-quad_spacing = Entre los cuadros
input-corner_distance = Del vértice al dipolo
input-driven_dipole = Longitud del dipolo
input-corner_side = Longitud de cada cara
input-corner_width = Longitud de las varillas
input-corner_rods = Varillas en cada cara
    .help = Además de la del vértice. Si se omite, se separan cerca de un décimo de longitud de onda.
input-post_height = Altura del poste de alimentación
    .help = Del suelo al inicio de la hélice. Si se omite, mide cerca de un segmento.
input-corner_angle = Ángulo del diedro
input-run_length = Longitud
input-run_height = Altura sobre suelo perfecto
input-termination = Resistencia de terminación
input-lowest_frequency = Frecuencia mínima
input-highest_frequency = Frecuencia máxima
input-scale_factor = Factor de escala, τ
input-spacing_factor = Factor de espaciado, σ
input-segments_per_wavelength = Segmentos por longitud de onda
input-height = Altura
section-sweep = Línea de alimentación y barrido
input-sweep_points = Frecuencias del barrido

group-design = Diseño
group-sweep = Barrido
group-model = Comprobaciones del modelo
value-radiation_efficiency = Eficiencia
value-realized_gain = Ganancia con la desadaptación
value-input_power = Potencia entregada
value-bandwidth = Ancho de banda con ROE 2
value-best_match = Mejor adaptación
value-element_lengths = Longitudes
value-element_positions = Posiciones
value-boom_length = Longitud del soporte
value-dipoles = Dipolos
value-feeder_impedance = Impedancia de la línea cruzada
value-apex_angle = Ángulo en el vértice
value-segments = Segmentos
value-longest_segment = Segmento más largo
value-shortest_segment = Segmento más corto
value-least_slenderness = Menor longitud entre radio
value-average_gain = Ganancia media sin pérdidas, idealmente 1
value-skyward_share = Radiación no perdida en el suelo
label-source = Impedancia en el generador { $number }
label-efficiency-without-ground = Eficiencia, sin contar el suelo
step-moments = Corriente en el primer generador
step-impedance = Impedancia de entrada
step-gain = Ganancia
step-active = Anchura de la región activa
step-dipoles = Número de dipolos
note-moments = Una ecuación por cada uno de los { $count } segmentos, resueltas por eliminación.
note-excess-gain = La solución radia algo más de lo que recibe, cosa imposible en una antena. Por eso la ganancia se divide por la ganancia media.
axis-segment = Segmento
axis-phase = Fase
caption-currents = La corriente se dibuja en naranja junto a cada hilo, hasta { $current }.
action-sweep = Barrer en frecuencia
action-edit = Editar como archivo NEC
action-list = Ajustar cada elemento
action-keep = Conservar estas medidas
download-deck = Archivo NEC
download-s1p = Impedancia en Touchstone (.s1p)
figure-structure = Hilos y corrientes
    .description = La antena en tres dimensiones, con el módulo de la corriente dibujado junto a cada hilo.
figure-currents = Módulo de la corriente
    .description = La corriente de pico en cada segmento, hilo a hilo.
figure-phases = Fase de la corriente
    .description = La fase en cada segmento, hilo a hilo.
figure-chart = Impedancia en el barrido
    .description = La impedancia de entrada en la carta de Smith.
figure-vswr = ROE
    .description = La relación de onda estacionaria frente a la frecuencia.
figure-gains = Ganancia en la dirección del haz
    .description = La ganancia hacia el máximo actual frente a la frecuencia, con y sin la desadaptación.

error-elements = Da al menos dos elementos, cada uno más adelante que el anterior. El segundo es el excitado.
error-optimize = El optimizador admite hasta { $most } elementos, con hasta 30 segmentos por longitud de onda.
error-many-dipoles = Esta banda necesitaría { $count } dipolos, y el límite es { $most }. Estréchala o baja τ.
error-long-segment =
    Un segmento mide { $size } a { $frequency }, y así no puede resolverse. Usa más segmentos y revisa las unidades.
error-short-segment = Un segmento mide solo { $size } a { $frequency }, y el redondeo lo taparía. Revisa las unidades.
error-thick-wire = Un hilo tiene un radio de { $size } a { $frequency }, y eso no es un hilo fino. Revisa las unidades.
error-buried = Un hilo está a ras de suelo o enterrado. Súbelo por encima de z = 0.
error-unsolvable =
    El modelo no toma potencia de sus generadores, así que sus ecuaciones han fallado. Busca hilos solapados,
    demasiado gruesos o demasiado cerca del suelo.
warning-out-of-band = La frecuencia está fuera de la banda para la que se diseñó esta antena.
warning-runs = El archivo plantea { $runs } problemas seguidos, y este es el número { $run }. Elige otro en «Más».
warning-long-segment = Un segmento mide { $size }. Mantenlos por debajo de 0,1 λ.
warning-short-segment = Un segmento mide solo { $size }, y el redondeo empieza a notarse.
warning-stubby =
    Un segmento mide solo { $size } radios. Usa menos segmentos o hilo más fino; una tarjeta EK ayuda hasta un radio.
warning-thick-wire = Este hilo es demasiado grueso para que su corriente sea igual en todo su contorno.
warning-stepped = Se unen hilos de radios muy distintos, y ahí este método yerra en la reactancia.
warning-overlap =
    Dos segmentos se solapan o se cruzan sin unión. Los hilos solo se unen en los extremos de los segmentos.
warning-real-ground-contact =
    Un hilo termina en suelo real, y los coeficientes de reflexión no pueden modelarlo, así que la impedancia no es
    fiable. Usa GN 1, GN 3 o radiales.
warning-ground-flag = Un hilo termina en z = 0. Para conectarlo al suelo, el archivo necesita GE 1 y una tarjeta GN.
warning-power-balance =
    Las pérdidas resultan mayores que la potencia entregada, así que el modelo no es exacto aquí. La eficiencia se toma
    del diagrama; ni ella ni la ganancia son de fiar.
warning-average-gain =
    La ganancia media es { $ratio } y debería ser 1, así que la ganancia se desvía unos { $error }, y la resistencia,
    otro tanto. Haz iguales y rectos los segmentos junto al generador.
warning-excess-gain = La ganancia media es { $ratio } cuando debería ser 1. La ganancia ya está corregida, pero la resistencia queda baja aproximadamente en la misma proporción.
warning-unresolved = La antena abarca tantas longitudes de onda que puede haberse pasado por alto su lóbulo más alto.

error-nec-card = «{ $text }» no es una tarjeta de NEC. Empieza los comentarios con CM o con un apóstrofo.
error-nec-unsupported =
    { $card } cambia el problema y no se admite. Solo se resuelven hilos excitados por generadores de tensión o de
    corriente.
error-nec-second-ground = No se admite un segundo suelo ni un acantilado. Quítalo para resolver solo sobre el primero.
error-nec-spiral =
    Una hélice necesita un paso y una longitud. No se admite la espiral plana, porque cada programa la entiende a su
    manera.
error-nec-order =
    { $card } está fuera de lugar. Primero va la geometría, luego una tarjeta GE y después el resto; GC sigue a una GW
    de radio 0.
error-nec-field = El campo { $field } de { $card } no puede valer { $value }.
error-nec-expression = «{ $text }» no es un número ni una fórmula.
error-nec-infinite = «{ $text }» no tiene un valor finito.
error-nec-symbol = «{ $text }» no está definido. Defínelo con una tarjeta SY antes de esta línea.
error-nec-definition = «{ $text }» no es una definición. Escribe una como SY len=0.48, con punto decimal.
error-nec-no-length = Este hilo tiene un segmento de longitud nula.
error-nec-mirror = Un segmento está en el plano de reflexión o lo atraviesa.
error-nec-tag = Ningún hilo tiene la etiqueta { $tag }.
error-nec-segment = Ahí no hay un segmento { $number }. Van del 1 al { $count }.
error-nec-two-sources = Este segmento ya tiene un generador.
error-nec-no-wires = El archivo no tiene hilos. Añade una tarjeta GW.
error-nec-no-source = El archivo no tiene generador. Añade una tarjeta EX después de GE.
error-nec-too-many-segments = Con esto hay { $count } segmentos, y el límite es { $most }.
error-nec-too-many-cards = Un archivo puede tener como mucho { $most } tarjetas o cargas.
error-nec-too-many-ports = Como mucho { $most } segmentos pueden tener generadores, líneas o redes.
warning-nec-sommerfeld =
    El archivo pide el suelo de Sommerfeld, y se ha resuelto con coeficientes de reflexión. Coinciden con hilos a más
    de unos 0,2 λ de altura.
warning-nec-repeated = Este hilo coincide con el de la línea { $line }, así que se ha descartado la parte repetida.
warning-nec-copy-repeats = Este hilo se copia sobre sí mismo, así que se ha descartado la parte repetida.
warning-nec-no-segments = Este hilo no tiene segmentos, así que se omite, junto con sus cargas.
warning-nec-no-frequency = El modelo no tiene tarjeta FR, así que se resuelve a { $frequency }, como en NEC-2.
warning-nec-screen = La malla de radiales actúa sobre las corrientes. El diagrama es el del terreno desnudo.
warning-nec-scale =
    GS escala todo lo anterior, como en NEC-2. Algunos programas escalarían solo las etiquetas indicadas.
warning-nec-tag-range =
    Como en NEC-2, GM mueve todo desde la etiqueta { $tag }. Algunos programas leerían aquí un intervalo de etiquetas.
warning-nec-load-range = Esta carga nombra segmentos más allá del último, el { $count }. Como en NEC-2, acaba en él.
warning-nec-replaces =
    Como en NEC-2, esto sustituye a la tarjeta { $card } de la línea { $line }. Los generadores, cargas o líneas que
    actúan a la vez deben ir seguidos.
warning-nec-symmetry = Como en NEC-2, cada sección creada con GR o GX tiene las cargas de la primera, y ninguna otra.
