/* How a finding travels down the pipe: a header, then three texts that each end in a zero byte. */
#include "findings.h"

#include <errno.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "../status.h"

enum {
    MOST_TEXT = 2000,
    TEXT_ROOM = MOST_TEXT + sizeof "..."
};

typedef struct header {
    uint32_t kind;
    uint32_t in_submission;
    uint32_t line;
    uint32_t through_line;
} header;

static size_t pack_text(char *bytes, const char *text) {
    if (!text)
        text = "";
    size_t size = strnlen(text, MOST_TEXT);
    while (size > 0 && (text[size] & 0xC0) == 0x80)
        size--;
    return (size_t)snprintf(bytes, TEXT_ROOM, "%.*s%s", (int)size, text, text[size] ? "..." : "") +
           1;
}

void send_finding(int descriptor, finding found) {
    header head = {found.kind, found.in_submission, (uint32_t)found.line,
                   (uint32_t)found.through_line};
    char bytes[sizeof head + (size_t)3 * TEXT_ROOM];
    size_t size = sizeof head;
    memcpy(bytes, &head, sizeof head);
    size += pack_text(bytes + size, found.form);
    size += pack_text(bytes + size, found.expected);
    size += pack_text(bytes + size, found.actual);
    for (size_t sent = 0; sent < size;) {
        ssize_t count = write(descriptor, bytes + sent, size - sent);
        if (count < 0 && errno != EINTR)
            _exit(STATUS_ERROR);
        sent += count > 0 ? (size_t)count : 0;
    }
}

size_t parse_finding(const char *bytes, size_t size, finding *found) {
    header head;
    if (size < sizeof head)
        return 0;
    memcpy(&head, bytes, sizeof head);
    if (head.kind > FINDING_END)
        return 0;
    const char *texts[3];
    size_t taken = sizeof head;
    for (size_t i = 0; i < 3; i++) {
        const char *end = memchr(bytes + taken, '\0', size - taken);
        if (!end)
            return 0;
        texts[i] = bytes + taken;
        taken = (size_t)(end - bytes) + 1;
    }
    *found = (finding){(finding_kind)head.kind,
                       head.in_submission != 0,
                       head.line,
                       head.through_line,
                       texts[0],
                       texts[1],
                       texts[2]};
    return taken;
}
