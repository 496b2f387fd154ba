#include "service/system/nearest.h"

#include <ctype.h>
#include <string.h>

enum {
    LONGEST = 32,       // letters past these are not compared
    SHORTEST_START = 3, // of a word that was cut short
    LETTERS_PER_EDIT = 3,
    LONG_WORD = 6,
    EDIT = 2 // the cost of one; a word that was only cut short costs less
};

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

static bool alike(char a, char b) {
    return tolower(a == '_' ? '-' : (unsigned char)a) == tolower(b == '_' ? '-' : (unsigned char)b);
}

// An edit adds, drops or changes a letter, or swaps two neighbours.
static size_t distance(const char *typed, const char *word) {
    size_t rows = least(strcspn(typed, "="), LONGEST), columns = least(strlen(word), LONGEST);
    size_t cost[LONGEST + 1][LONGEST + 1] = {{0}};
    for (size_t i = 0; i <= rows; i++)
        for (size_t j = 0; j <= columns; j++) {
            size_t best = EDIT * (i + j);
            if (i && j)
                best = least(least(cost[i - 1][j], cost[i][j - 1]) + EDIT,
                             cost[i - 1][j - 1] + (alike(typed[i - 1], word[j - 1]) ? 0 : EDIT));
            if (i > 1 && j > 1 && alike(typed[i - 1], word[j - 2]) &&
                alike(typed[i - 2], word[j - 1]))
                best = least(best, cost[i - 2][j - 2] + EDIT);
            cost[i][j] = best;
        }
    return rows >= SHORTEST_START && rows < columns && cost[rows][rows] == 0 ? 1
                                                                             : cost[rows][columns];
}

static const char *undashed(const char *word) {
    return word + strspn(word, "-");
}

bool nearest_same(const char *typed, const char *word) {
    return distance(undashed(typed), undashed(word)) == 0;
}

bool nearest_consider(Nearest *nearest, const char *word) {
    const char *typed = undashed(nearest->typed);
    size_t found = distance(typed, undashed(word));
    size_t letters = least(strcspn(typed, "="), strlen(undashed(word)));
    size_t edits = nearest->strict ? letters >= LONG_WORD : letters / LETTERS_PER_EDIT;
    if (found > EDIT * edits || (nearest->word && found >= nearest->distance))
        return false;
    nearest->word = word;
    nearest->distance = found;
    return true;
}
