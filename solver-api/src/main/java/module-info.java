/** Problems, solutions and the solver SPI. */
module dev.lapwing.api {
    requires static org.jspecify;

    exports dev.lapwing.api;
}
