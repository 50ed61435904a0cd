title = Parábola de foco primario
summary = Ganancia, diagrama y eficiencia de un paraboloide alimentado desde su foco, por óptica física.
keywords = antena parabólica reflector centrado radiotelescopio desbordamiento iluminación bloqueo Ruze coma
about =
    .idea =
        Todos los caminos del foco a un plano transversal al eje, pasando por el reflector, miden lo mismo, así que la
        onda esférica del alimentador sale plana. La óptica física asigna a cada punto del reflector la corriente que
        el alimentador induciría allí en un espejo plano, y suma lo que radian esas corrientes y el alimentador.
    .assumptions =
        El alimentador es ideal y no ve su propio reflejo. Las sombras son las de la onda plana saliente: el metal que
        cubren no contribuye al haz, pero sigue apantallando lo que hay detrás. Lo que interceptan el alimentador y los
        soportes no se suma a los lóbulos, ni tampoco la potencia dispersada por la rugosidad. Los errores de superficie
        y las pérdidas óhmicas bajan todo el diagrama por igual.
    .range =
        En reflectores de 8 longitudes de onda o más, el haz principal y los lóbulos cercanos son fiables. A los lóbulos
        lejanos y al trasero les faltan las corrientes del borde, y pueden errar en algunos decibelios.
preset-c-band = Terminal rural de 1,7 m en banda C
preset-hydrogen-line = Radiotelescopio de 30 m para la línea del hidrógeno
preset-scanned = Parábola de 1,2 m con el alimentador fuera del eje
