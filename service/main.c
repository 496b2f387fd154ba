#include "service/commands.h"

#include "service/cli/cli.h"
#include "service/cli/help.h"

#include <unistd.h>

int main(int count, char **arguments) {
    int status = cli_run(arguments + (count > 0));
    if (status != CLI_NOT_MINE)
        return status;
    Settings settings;
    if (!settings_read(&settings, arguments + (count > 0), environ, machine_detect())) {
        fprintf(stderr, "punctual: %s\nTry 'punctual --help'.\n", settings.error);
        return EXIT_USAGE;
    }
    switch (settings.command) {
    case COMMAND_SERVE:
        return command_serve(&settings);
    case COMMAND_GET:
        return command_get(&settings);
    case COMMAND_HEALTH:
        return command_health(&settings);
    case COMMAND_HELP:
        help_print_commands();
        break;
    case COMMAND_VERSION:
        help_print_version();
        break;
    }
    return cli_finish_printing();
}
