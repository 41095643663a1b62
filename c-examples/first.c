#include <aireos.h>
#include <stdio.h>
int main(void) {
    aireos_fluid *air;
    aireos_state s;
    if (aireos_fluid_new("reference", "air", NULL, &air) < 0) return 1;
    if (aireos_state_at(air, AIREOS_T_P, 300.0, 200e5, 0, &s) < 0) return 1;
    printf("%.3f kg/m3, sound at %.2f m/s\n", s.density, s.sound_speed);
    aireos_fluid_free(air);
}
