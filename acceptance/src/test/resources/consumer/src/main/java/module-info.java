module consumer {
    requires dev.lapwing.assignment;
}
