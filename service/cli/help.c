#include "service/cli/help.h"

#include "service/cli/flags.h"
#include "service/system/settings.h"

#include <string.h>

#define PURPOSE "lists the ideals of the local ring of a singularity"
#define RINGS                                                                                      \
    "RING is a semigroup, as 3,4 or E6 or 'T(3,4)' or 8_19 or '{0,3,5,->}', or a\n"                \
    "curve, as 't^4,t^6+t^7' or 'y^3=x^4' or '(4;6,7)' or '[[2,3],[2,13]]', or any\n"              \
    "singularity, as 'x*y' or D4 or 'x*y,x*z,y*z' or 'k[[x,y]]', or the path of one,\n"            \
    "as /semigroups/3,4. With - each line of standard input is a ring.\n"
#define STATUSES "The exit status is 0, 1 for a refusal, or 2 for wrong usage.\n"

enum {
    INDENT = 24,
    WIDTH = 80
};

void help_print_version(void) {
    puts("punctual " PUNCTUAL_VERSION);
}

void help_print_commands(void) {
    puts("Punctual " PURPOSE ".\n\n  punctual COMMAND [RING] [FLAG]...\n");
    for (const Route *const *route = CATALOG.routes; *route; route++)
        printf("  %-11s %s\n", (*route)->name, (*route)->summary);
    puts("\n" RINGS "\nOther commands, besides --help and --version:");
    for (const OtherCommand *other = OTHER_COMMANDS; other->name; other++)
        printf("  %s %-*s %s\n", other->name, INDENT - 2 - (int)strlen(other->name),
               other->arguments, other->summary);
    putchar('\n');
    settings_print_help(stdout);
}

static void print_choices(const char *choices) {
    for (int column = WIDTH; *choices;) {
        int length = (int)strcspn(choices, " ");
        if (column + length + 2 > WIDTH)
            column = printf("\n%*s", INDENT - 1, "") - 1;
        column += printf(" %.*s%s", length, choices, choices[length] ? "," : "");
        choices += length + (choices[length] == ' ');
    }
}

void help_print_route(const Route *route) {
    Flags flags;
    flags_of_route(&flags, route);
    printf("punctual %s %s [FLAG]...\nPrints %s.\n\n", route->name,
           route->family.members ? "--delta N" : "RING", route->summary);
    if (route->family.members)
        printf("Delta is at most %d.\n", route->family.most_delta);
    else
        fputs(RINGS, stdout);
    puts("\nFlags, as --name VALUE or --name=VALUE:");
    for (const Flag *flag = flags.items; flag < flags.items + flags.count; flag++) {
        printf("  %s %-*s %s%s", flag->name, INDENT - 4 - (int)strlen(flag->name), flag->value,
               flag->help, *flag->choices ? ":" : "");
        print_choices(flag->choices);
        putchar('\n');
    }
    printf("\nExample:\n  punctual %s %s\n\n" STATUSES, route->name, route->example);
}

// Left as they are, these three would be typeset as signs that a shell does not read.
static void roff(const char *before, const char *text, const char *after) {
    fputs(before, stdout);
    for (; *text; text++)
        if (strchr("-'^", *text))
            fputs(*text == '-' ? "\\-" : *text == '^' ? "\\(ha" : "\\(aq", stdout);
        else
            putchar(*text);
    fputs(after, stdout);
}

static void roff_flag(const Flag *flag) {
    roff(".TP\n\\fB", flag->name, "\\fR ");
    roff("\\fI", flag->value, "\\fR\n");
    roff("", flag->help, *flag->choices ? ": " : "");
    roff("\\fB", flag->choices, "\\fR\n");
}

void help_print_manual(void) {
    roff(".nr HY 0\n.TH PUNCTUAL 1 \"\" \"punctual " PUNCTUAL_VERSION "\"\n.ad l\n.SH NAME\n"
         "punctual \\- " PURPOSE "\n.SH SYNOPSIS\n.B punctual\n.I COMMAND\n.RI [ RING ]\n"
         ".RI [ FLAG ]...\n.SH DESCRIPTION\n",
         RINGS ".PP\nA flag is written --name VALUE or --name=VALUE. Without --limit a whole level "
               "is printed, as it is computed. Work past a second shows its progress on standard "
               "error, if that is a terminal.\n",
         ".SH COMMANDS\n");
    for (const Route *const *route = CATALOG.routes; *route; route++) {
        Flags flags;
        flags_of_route(&flags, *route);
        printf(".SS %s\n", (*route)->name);
        roff("Prints ", (*route)->summary, ".\n.PP\n.RS\n.EX\n");
        printf("punctual %s ", (*route)->name);
        roff("", (*route)->example, "\n.EE\n.RE\n");
        for (size_t i = 0; i < flags.count; i++)
            roff_flag(&flags.items[i]);
    }
    puts(".SH OTHER COMMANDS");
    for (const OtherCommand *other = OTHER_COMMANDS; other->name; other++) {
        printf(".TP\n\\fB%s\\fR %s\n", other->name, other->arguments);
        roff("", other->summary, "\n");
    }
    puts(".SH OPTIONS\nThese are for serve, get and health. A flag beats its variable.");
    for (size_t i = 0; settings_option(i).flag; i++) {
        roff(".TP\n\\fB", settings_option(i).flag, "\\fR, ");
        printf("%s\n", settings_option(i).variable);
        roff("", settings_option(i).help, "\n");
    }
    puts(".SH EXIT STATUS\n" STATUSES ".SH SEE ALSO\nThe whole manual is in share/doc/punctual, "
         "under the prefix of the installation.");
}

static void complete_route(const Route *route) {
    Flags flags;
    flags_of_route(&flags, route);
    for (size_t i = 0; i < flags.count; i++)
        printf("    %s:%s) words='%s' ;;\n", route->name, flags.items[i].name,
               flags.items[i].choices);
    printf("    %s:*) words='--help", route->name);
    for (size_t i = 0; i < flags.count; i++)
        printf(" %s", flags.items[i].name);
    puts("' ;;");
}

void help_print_completion(void) {
    fputs("# Completion of punctual for bash.\n"
          "_punctual() {\n"
          "    local word=${COMP_WORDS[COMP_CWORD]} flag=${COMP_WORDS[COMP_CWORD-1]}\n"
          "    local command=${COMP_WORDS[1]} words= listed=\n"
          "    # Bash cuts --flag=value into three words.\n"
          "    [[ $flag == = ]] && flag=${COMP_WORDS[COMP_CWORD-2]}\n"
          "    [[ $word == = ]] && word=\n"
          "    [[ $word == *,* ]] && listed=${word%,*},\n"
          "    ((COMP_CWORD == 1)) && command=help\n"
          "    case $command:${flag//_/-} in\n"
          "    help:*) words='--help --version",
          stdout);
    for (const Route *const *route = CATALOG.routes; *route; route++)
        printf(" %s", (*route)->name);
    for (const OtherCommand *other = OTHER_COMMANDS; other->name; other++)
        printf(" %s", other->name);
    puts("' ;;");
    for (const Route *const *route = CATALOG.routes; *route; route++)
        complete_route(*route);
    fputs("    *:--*) ;;\n    *) words='--help", stdout);
    for (size_t i = 0; settings_option(i).flag; i++)
        printf(" %s", settings_option(i).flag);
    puts("' ;;\n"
         "    esac\n"
         "    mapfile -t COMPREPLY < <(compgen -P \"$listed\" -W \"$words\" -- \"${word##*,}\")\n"
         "}\n"
         "complete -F _punctual punctual");
}
