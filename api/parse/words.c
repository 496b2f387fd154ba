#include "api/parse/words.h"

#include "api/base/buffer.h"
#include "api/base/utf8.h"
#include "api/parse/character.h"

#include <strings.h>

const char *list_names(const char *const *names, unsigned chosen, Context *context) {
    Buffer list = buffer_make(context->arena->budget);
    for (size_t i = 0; chosen >> i; i++)
        if (chosen & 1U << i)
            buffer_format(&list, "%s%s", list.length ? ", " : "", names[i]);
    return buffer_finish(&list, context->arena);
}

// In the plainest spelling, with a space for each separator.
static const char *plain_words(const char *text, Context *context) {
    Buffer plain = buffer_make(context->arena->budget);
    while (*text && budget_spend(plain.budget, 16)) {
        uint32_t character;
        char bytes[UTF8_MAX_BYTES];
        text = character_read(text, &character);
        bool separator = character == ',' || character_is_space(character);
        buffer_append(&plain, bytes, utf8_encode(bytes, separator ? ' ' : character));
    }
    return buffer_finish(&plain, context->arena);
}

unsigned read_words(Argument argument, const char *const *names, unsigned allowed, bool several,
                    Context *context) {
    unsigned found = 0;
    const char *word = plain_words(argument.value, context);
    word += strspn(word, " ");
    do {
        size_t length = strcspn(word, " "), i = 0;
        while (allowed >> i && (!(allowed & 1U << i) || strlen(names[i]) != length ||
                                strncasecmp(word, names[i], length) != 0))
            i++;
        if (!(allowed & 1U << i) || (found && !several))
            context_reject(context, PROBLEM_BAD_PARAMETER,
                           "%s cannot %s '%s' here. It takes %s of: %s.", argument.name,
                           several ? "hold" : "be",
                           context_excerpt(context, several ? context_copy(context, word, length)
                                                            : argument.value),
                           several ? "one or more" : "one", list_names(names, allowed, context));
        found |= 1U << i;
        word += length + strspn(word + length, " ");
    } while (*word && budget_spend(context->arena->budget, 32));
    return found & allowed;
}

size_t read_choice(Argument argument, const char *const *names, size_t count, size_t fallback,
                   Context *context) {
    unsigned found =
        argument.value ? read_words(argument, names, (1U << count) - 1, false, context) : 0;
    return found ? (size_t)__builtin_ctz(found) : fallback;
}
