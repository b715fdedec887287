import * as core from '@core/readseeker';
import { expect } from 'chai';

const CODES = {
  NoContentLengthError: 'ERR_NO_CONTENT_LENGTH',
  RangeRequestsNotSupportedError: 'ERR_RANGE_REQUESTS_NOT_SUPPORTED',
  InvalidRangeError: 'ERR_INVALID_RANGE',
  ContentHasChangedError: 'ERR_CONTENT_HAS_CHANGED',
  HttpStatusError: 'ERR_HTTP_STATUS',
  ProtocolError: 'ERR_PROTOCOL',
  NetworkError: 'ERR_NETWORK',
  UnexpectedEofError: 'ERR_UNEXPECTED_EOF',
  ClosedError: 'ERR_CLOSED',
};

describe('errors', () => {
  for (const [name, code] of Object.entries(CODES)) {
    it(`${name} is a ReadSeekerError with the code ${code}`, () => {
      const error = new { ...core }[name]('why');
      expect(error)
        .to.be.instanceOf(core.ReadSeekerError)
        .and.include({ name, code, message: 'why' });
    });
  }
});
