topic-matching = Carta de Smith y adaptación
input-frequency = Frecuencia
    .help = Con un archivo, puede dejarse vacía.
input-load_reflection = Reflexión de la carga
input-file = Archivo Touchstone
    .help = Versión 1 o 2, como un .s1p de un NanoVNA. No sale de tu dispositivo.
input-port = Puerto
input-design_frequency = Frecuencia de diseño
    .help = La carga escrita, las longitudes eléctricas y la red diseñada se toman a esta frecuencia, y luego se usan a la otra. Si se omite, son la misma.
input-load_model = A otras frecuencias
    .help = Cómo cambia la reactancia de la carga en el barrido.
    .series = R en serie con una L o una C
    .parallel = R en paralelo con una L o una C
    .constant = La misma impedancia
input-sweep_span = Anchura del barrido
input-vswr_limit = ROE en los bordes de la banda
input-kind = Elemento
    .series-inductor = Bobina en serie
    .series-capacitor = Condensador en serie
    .series-resistor = Resistencia en serie
    .shunt-inductor = Bobina en paralelo
    .shunt-capacitor = Condensador en paralelo
    .shunt-resistor = Resistencia en paralelo
    .line = Línea
    .open-stub = Stub abierto
    .short-stub = Stub en cortocircuito
    .series-open-stub = Stub abierto en serie
    .series-short-stub = Stub en cortocircuito en serie
    .transformer = Transformador
value-bandwidth = Ancho de banda
value-band = Bordes de la banda
value-fractional_bandwidth = Ancho de banda relativo
series-sweep = Barrido
action-match = Adaptar esta impedancia
download-s1p = Barrido en Touchstone (.s1p)
figure-schematic = Circuito
    .description = Los elementos en orden, del generador, a la izquierda, a la carga, a la derecha.

error-port = Elige un puerto del 1 al { $ports }.
error-outside-data = Los datos van de { $low } a { $high }. Elige una frecuencia entre ellas o déjala vacía.
error-only-direct-current = El archivo no tiene datos por encima de 0 Hz.
warning-one-port = La carga es el puerto { $port }, con los demás terminados en sus impedancias de referencia.
warning-active = Aquí se refleja más de lo que llega: el dispositivo es activo o la calibración falla.

error-touchstone-word = «{ $text }» no significa nada en este punto de un archivo Touchstone.
error-touchstone-reference = «{ $text }» no da una impedancia de referencia. Escribe una positiva, como en R 50.
error-touchstone-per-port = La cabecera necesita una entrada por cada uno de los { $ports } puertos, y tiene { $found }.
error-touchstone-empty = El archivo termina antes de dar ningún dato.
error-touchstone-ports =
    El número de puertos se desconoce o no está entre 1 y { $most }. Da al archivo una extensión como .s2p.
error-touchstone-hybrid = Solo un bipuerto puede tener parámetros H, G o de ruido.
error-touchstone-frequency = La frecuencia es negativa o demasiado grande.
error-touchstone-record =
    Esta frecuencia tiene { $found } números y necesita { $wanted }. Revisa la línea y el número de puertos en el
    nombre del archivo.
error-touchstone-infinite = Estos números dan parámetros S infinitos.
error-touchstone-noise = Los parámetros de ruido necesitan |Γopt| menor que 1 y una resistencia no negativa.
warning-touchstone-ports = El nombre del archivo no indica el número de puertos. Según sus filas, es { $ports }.
warning-touchstone-count = La cabecera anuncia { $declared } frecuencias, y el archivo tiene { $found }.
warning-touchstone-no-options = El archivo no tiene línea de opciones, así que se suponen GHz, módulo y ángulo, y 50 Ω.
warning-touchstone-order = El archivo no indica el orden del bipuerto, así que se supone que S21 va antes que S12.
warning-touchstone-unordered = Las frecuencias estaban desordenadas y se han ordenado.
warning-touchstone-power =
    La referencia es compleja y los datos se toman como ondas de potencia: una adaptación conjugada no refleja nada.
warning-touchstone-pseudo = La referencia es compleja y los datos se toman como pseudoondas, según indica el archivo.
warning-touchstone-traveling = La referencia es compleja y los datos se toman como ondas progresivas, como en HFSS.
warning-touchstone-repeats =
    Hay frecuencias repetidas, empezando por { $frequency }. Se usa el primer registro de cada una. Registros omitidos:
    { $count }.
warning-touchstone-second-options = Esta línea de opciones difiere de la primera y no se ha usado.
warning-touchstone-after-end = No se han usado los datos que siguen a [End].
warning-touchstone-mixed = Son parámetros de modo mixto. Los puertos mostrados son, por orden: { $modes }.
warning-touchstone-keyword = Línea { $line }: la palabra clave «{ $text }» no se conoce y se ha omitido con sus datos.
warning-touchstone-impedances-used =
    Las impedancias de referencia proceden de los comentarios «Port Impedance» del archivo.
warning-touchstone-impedances-ignored =
    Los comentarios «Port Impedance» del archivo difieren de su cabecera, que es la que se ha seguido.
value-band_extent = La banda
    .cut-short = Llega al final de las frecuencias examinadas
