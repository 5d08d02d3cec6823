// Floats to and from decimal text. libc rounds exactly, with ties to even, as Rust does.
#include "runtime.h"

#include <fenv.h>
#include <strings.h>

#define SHORTEST_ROOM 32

static double read_float(const char *text, bool single) { return single ? strtof(text, NULL) : strtod(text, NULL); }

static void write_rounded(char *text, double value, int places, int direction) {
    fesetround(direction);
    snprintf(text, SHORTEST_ROOM, "%.*e", places, value);
    fesetround(FE_TONEAREST);
}

static bool is_halfway(double value, int places) {
    char below[SHORTEST_ROOM], above[SHORTEST_ROOM];
    write_rounded(below, value, places + 1, FE_DOWNWARD);
    write_rounded(above, value, places + 1, FE_UPWARD);
    return !strcmp(below, above) && strchr(below, 'e')[-1] == '5';
}

// The fewest digits that read back as the value, as `d.ddde+XX`: the nearest, or of two the larger. At a power of two
// the gap above is the wider one, so the next decimal up may do when the nearest does not.
static void shortest(double value, bool single, char *text) {
    for (int places = 0;; places++) {
        char above[SHORTEST_ROOM];
        write_rounded(text, value, places, FE_TONEAREST);
        write_rounded(above, value, places, FE_UPWARD);
        bool nearest_will_do = read_float(text, single) == value, above_will_do = read_float(above, single) == value;
        if (above_will_do && (!nearest_will_do || is_halfway(value, places))) strcpy(text, above);
        if (nearest_will_do || above_will_do) return;
    }
}

static void write_without_exponent(FILE *out, const char *mantissa, int power) {
    char digits[SHORTEST_ROOM] = {mantissa[0]};
    if (mantissa[1]) strcpy(digits + 1, mantissa + 2);
    int count = strlen(digits);
    for (int at = power < 0 ? power : 0; at < count || at <= power; at++) {
        if (at == power + 1) fputc('.', out);
        fputc(at >= 0 && at < count ? digits[at] : '0', out);
    }
}

static void write_float(FILE *out, double value, bool single, bool exponent, int places) {
    if (places >= 0 && !exponent) {
        fprintf(out, "%.*f", places, value);
        return;
    }
    char mantissa[SHORTEST_ROOM + (places < 0 ? 0 : places)];
    if (places < 0) shortest(value, single, mantissa);
    else sprintf(mantissa, "%.*e", places, value);
    char *mark = strchr(mantissa, 'e');
    *mark = '\0';
    if (exponent) fprintf(out, "%se%d", mantissa, atoi(mark + 1));
    else write_without_exponent(out, mantissa, atoi(mark + 1));
}

size_t rsi_format_float(double value, bool single, bool exponent, int places, char *out, size_t room) {
    char *text;
    size_t length;
    FILE *stream = open_memstream(&text, &length);
    write_float(stream, value, single, exponent, places);
    fclose(stream);
    return give_owned(text, out, room);
}

// `strtod` also takes spaces, hexadecimal and NaNs with payloads.
static bool is_rust_float(const char *text) {
    text += *text == '+' || *text == '-';
    if (!strcasecmp(text, "inf") || !strcasecmp(text, "infinity") || !strcasecmp(text, "nan")) return true;
    return *text && !text[strspn(text, "0123456789.eE+-")];
}

bool rsi_parse_float(const char *bytes, size_t length, bool single, double *result) {
    char *text = strndup(bytes, length), *end;
    strtod(text, &end);
    bool valid = is_rust_float(text) && end == text + length;
    if (valid) *result = read_float(text, single);
    free(text);
    return valid;
}
