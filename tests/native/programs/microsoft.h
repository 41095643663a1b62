/* Stands in for the headers of Microsoft's SDK when clang compiles the Fluent hook in cl mode. */
#include <stddef.h>

int printf(const char *, ...), sprintf(char *, const char *, ...);
char *getenv(const char *);
void *memcpy(void *, const void *, size_t), *memset(void *, int, size_t);
int memcmp(const void *, const void *, size_t), strcmp(const char *, const char *);
char *strcat(char *, const char *), *strcpy(char *, const char *);
char *strchr(const char *, int), *strstr(const char *, const char *);
size_t strlen(const char *), strspn(const char *, const char *), strcspn(const char *, const char *);
long _InterlockedIncrement(volatile long *);
