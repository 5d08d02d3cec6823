// Unicode properties and case mappings. `rsi build` writes the tables.
#include "runtime.h"

// The code points at which the property changes, starting from false.
struct property { size_t count; const uint32_t *changes; };
// Sorted by `code`. A shorter mapping ends with 0.
struct mapping { uint32_t code, to[3]; };

#include "unicode-tables.h"

#define COUNT(array) (sizeof array / sizeof *array)

bool rsi_unicode_has_property(uint32_t code, uint32_t property) {
    size_t low = 0, high = PROPERTIES[property].count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (PROPERTIES[property].changes[middle] <= code) low = middle + 1;
        else high = middle;
    }
    return low % 2;
}

static int compare(const void *code, const void *mapping) {
    return (int)*(const uint32_t *)code - (int)((const struct mapping *)mapping)->code;
}

uint32_t rsi_unicode_change_case(uint32_t code, bool upper, uint32_t *result) {
    const struct mapping *found =
        bsearch(&code, upper ? UPPER : LOWER, upper ? COUNT(UPPER) : COUNT(LOWER), sizeof *found, compare);
    uint32_t count = 0;
    if (!found) result[count++] = code;
    for (; found && count < COUNT(found->to) && found->to[count]; count++) result[count] = found->to[count];
    return count;
}
