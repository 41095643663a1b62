/* Prints the callbacks at one state.   Usage: probe HOOK T P */
#include "host.h"

int main(int argc, char **argv)
{
    REQUIRE(argc == 4, "usage: probe HOOK T P");
    void *library = load(argv[1]);
    set_up(1);

    cell c = cell_at(atof(argv[2]), atof(argv[3]), NULL);
    for (int i = 0; i < CALLBACKS; i++)
        printf("callback_%d = %.12g\n", i + 2, c.value[i]);
    printf("messages = %d\n", messages);
    return close_library(library);
}
