title = Cassegrain y Gregoriana
summary = Dos reflectores en un eje: diseño, difracción, bloqueo y diagrama, por óptica física.
keywords = doble reflector subreflector hiperboloide elipsoide aumento paraboloide equivalente estación terrena radiotelescopio
about =
    .idea =
        Un hiperboloide o elipsoide que comparte el foco del reflector lo traslada a un lugar cómodo y estrecha el
        cono que debe llenar el alimentador. Según los rayos, el par actúa como un solo reflector de foco largo, el
        paraboloide equivalente. La óptica física halla las corrientes del subreflector, su campo cercano exacto sobre
        el reflector y las corrientes de este, de modo que también muestra lo que cuesta la difracción en el espejo
        pequeño.
    .assumptions =
        La onda hace una sola pasada: alimentador, subreflector y reflector. Solo el subreflector ilumina el
        reflector. Las sombras son las de la onda plana saliente, y el metal que cubren no contribuye al haz, pero
        sigue apantallando lo que hay detrás. El error de superficie es el de ambos reflectores juntos.
    .range =
        Con un subreflector de 5 longitudes de onda o más, el haz principal y los lóbulos cercanos son fiables. Se
        omiten las ondas que rebotan entre alimentador y subreflector, que rizan la ganancia con la frecuencia, y las
        corrientes de los bordes. Los ejemplos toman sus dimensiones principales de antenas reales, con alimentadores
        ideales y superficies sin conformar.
preset-earth-station = Estación terrena de 3 m en banda Ku
preset-deep-space = Antena de espacio profundo de 35 m
preset-radio-telescope = Radiotelescopio gregoriano de 100 m
preset-submillimeter-array = Submillimeter Array, 6 m a 1,3 mm
