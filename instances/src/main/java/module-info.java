/** Seeded families of problems, and the readers and writers of cost files. */
@SuppressWarnings("module") // The module that it exports to is built after it.
module dev.lapwing.instances {
    requires transitive dev.lapwing.api;
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.aalto;
    requires com.fasterxml.jackson.core;
    requires commons.math3;
    requires java.xml;
    requires org.apache.poi.poi;
    requires de.siegmar.fastcsv;
    requires static org.jspecify;

    exports dev.lapwing.instances;
    exports dev.lapwing.instances.io;
    exports dev.lapwing.instances.io.answers to
            dev.lapwing.host;

    uses dev.lapwing.instances.Family;
}
